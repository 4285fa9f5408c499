export type Row = (string | undefined)[];

/** Three significant digits, or the whole number. */
export function figure(value: number | undefined, unit = ''): string {
  if (value === undefined || !Number.isFinite(value)) return '';
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en', digits) + unit;
}

export const verdict = (met: boolean): string => (met ? 'yes' : '**no**');

/** The cells of a target and of whether it is met. What could not be measured gets no verdict. */
export const atMost = (value: number | undefined, limit: number, unit: string): Row => [
  `≤ ${figure(limit, unit)}`,
  value === undefined ? '' : verdict(value <= limit),
];

export const atLeast = (value: number, limit: number, unit: string): Row => [
  `≥ ${figure(limit, unit)}`,
  verdict(value >= limit),
];

export function table(
  title: string,
  header: string[],
  rows: Row[],
  ...notes: (string | false | undefined)[]
): string {
  if (rows.length === 0) return '';
  const line = (cells: Row): string => `| ${header.map((_, at) => cells[at] ?? '').join(' | ')} |`;
  const lines = [header, header.map(() => '---'), ...rows].map(line).join('\n');
  return [`### ${title}`, lines, notes.filter(Boolean).join(' ')].filter(Boolean).join('\n\n');
}
