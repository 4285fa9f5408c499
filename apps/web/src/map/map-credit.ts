const COPYRIGHT_PAGE = 'https://www.openstreetmap.org/copyright';

/** A credit in parts. OpenStreetMap's licence asks that its name be a link to its copyright page. */
export function creditParts(credit: string): { text: string; href?: string }[] {
  return credit
    .split(/(Open ?Street ?Map)/i)
    .map((text, index) => (index % 2 === 1 ? { text, href: COPYRIGHT_PAGE } : { text }));
}
