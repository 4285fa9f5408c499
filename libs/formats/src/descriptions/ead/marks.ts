import { crc32 } from 'node:zlib';
import type { XmlElement } from '../../xml/xml-tree';

// What EAD has no place for goes into `altrender`, which every element of both versions may have
// and which other systems ignore: `altrender="lang:el; translation"`.

export type Marks = Record<string, string | boolean | undefined>;

/** XML cannot carry some of these, and a parser may drop the spaces. */
const UNSAFE = /[%;\p{Cc}\ufffe\uffff]|(?<= ) |\s$/gu;

export function writeMarks(marks: Marks): string | undefined {
  const written = Object.entries(marks).flatMap(([key, value]) => {
    if (typeof value === 'string') return `${key}:${value.replace(UNSAFE, encodeURIComponent)}`;
    return value ? key : [];
  });
  return written.join('; ') || undefined;
}

function decoded(value: string): string {
  try {
    return decodeURIComponent(value).replaceAll('\0', '');
  } catch {
    return value;
  }
}

const NO_MARKS = new Map<string, string>();

/** A mark without a value has an empty one. */
export function marksOf(element: XmlElement | undefined): ReadonlyMap<string, string> {
  if (!element?.attributes.altrender) return NO_MARKS;
  return new Map(
    element.attributes.altrender.split(/;\s*/).map((mark) => {
      const [key = '', ...value] = mark.split(':');
      return [key, decoded(value.join(':'))];
    }),
  );
}

const checksum = (text: string): string => crc32(text).toString(36);

/** For a value that its element gives back as `read`: one with two spaces, say, or Markdown in another spelling. */
export function exactMarks(value: string, read: string): Marks {
  return value === read ? {} : { exact: value, check: checksum(read) };
}

/** The exact value counts only while nobody has changed the element. */
export function exactValue(element: XmlElement, read: string): string {
  const marks = marksOf(element);
  return marks.get('check') === checksum(read) ? (marks.get('exact') ?? read) : read;
}

/** Names the program in the header of an export. */
export const SOFTWARE = 'Metroon';
/** Stands before a unit's permanent id, because an `id` may not begin with a digit. */
export const UNIT_ID_PREFIX = 'u-';
/** The years that stand for an open end. The pattern of `normal` allows no later one than 2999. */
export const OPEN_START = '0000';
export const OPEN_END = '2999';
