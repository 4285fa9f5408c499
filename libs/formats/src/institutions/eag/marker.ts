import type { XmlElement } from '../../xml/xml-tree';
import type { Value } from '../values/columns';
import { digest } from '../values/fingerprint';

const SCHEME = 'metroon:';

/** A text that only repeats, for other systems, a value that is stated elsewhere in the document. */
export const GENERATED = 'generated';
/** An element that is there only because EAG demands it. */
export const PLACEHOLDER = 'placeholder';

/** What our EAG says of an element in its `source`, such as `metroon:city;site=2;outdated=1`. */
export interface Marker {
  /** A column, `generated` or `placeholder`. */
  name: string;
  details: Record<string, string | undefined>;
}

export function writeMarker(
  name: string,
  details: Record<string, string | number | boolean | undefined>,
): string {
  let marker = SCHEME + name;
  for (const [key, value] of Object.entries(details))
    if (value) marker += `;${key}=${value === true ? 1 : value}`;
  return marker;
}

/** `code` is the number of words of a postal code that stands before the value. */
export function markerOf({ column, site, item, original, outdated }: Value, code?: number): string {
  return writeMarker(column, { site, item, original, outdated, code });
}

export function markerIn({ attributes: { source } }: XmlElement): Marker | undefined {
  if (!source?.startsWith(SCHEME)) return undefined;
  const [name = '', ...details] = source.slice(SCHEME.length).split(';');
  return {
    name,
    details: Object.fromEntries(details.map((detail) => detail.split('=', 2) as [string, string])),
  };
}

/** The checksum of a generated text or a placeholder. It no longer matches once someone has edited the text. */
export const sumOf = (text: string): string => digest(text.trim().replace(/\s+/g, ' '), 4);
