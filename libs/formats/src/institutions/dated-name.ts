import type { DateSpan } from '@metroon/model';

const DATE = String.raw`\d{4}(?:-\d{2}-\d{2})?`;
const SPAN = new RegExp(String.raw`^(${DATE})?\s*(?:([-–—/])\s*(${DATE})?)?$`);

/** Dates as written, with their bounds where they are years or ISO dates: `1838-2003`, `1950-`, `1801`. */
export function parseDateSpan(text: string): DateSpan {
  const [, from, dash, to] = SPAN.exec(text) ?? [];
  return { text, from, to: dash ? to : from };
}

/** `Public Record Office (1838-2003)` is a name and its dates. */
export function splitDatedName(written: string): { name: string; dates?: DateSpan } {
  const [, name, text] = /^(.*\S)\s*\(([^()]+)\)$/.exec(written) ?? [];
  const dates = text === undefined ? undefined : parseDateSpan(text.trim());
  return name && (dates?.from ?? dates?.to) ? { name, dates } : { name: written };
}
