import type { Random } from '../bench/data/random';

const SPLINTERS = [
  ...`" ' , ; | < > & = \\ / ( ) [ ] { } : - – * # % @ ? . 0 -1 24:00 99999999999999999999 1e999 NaN 0000 2000-13-45 9999-12-31
    null true __proto__ constructor toString &#0; &#x110000; &nbsp; <![CDATA[ ]]> <!-- %00 %ZZ http:// http://[ mailto: x-y-z und qaa`.split(
    /\s+/,
  ),
  ...['', ' ', '\n', '\r', '\t', '\0', '\u202e', '\ufeff', '\ufdd0', '\uffff', 'İ', 'ß', '٣', '📜'],
];

const splinter = (random: Random) => random.pick(SPLINTERS).repeat(random.pick([1, 1, 1, 1, 2, 300, 4000]));

/** Drops, repeats, moves or replaces a few of the pieces that a pattern finds. */
export function mutate(random: Random, text: string, pieces: RegExp, most = 4) {
  for (let count = random.int(1, most); count > 0; count--) {
    const found = [...text.matchAll(pieces)];
    if (found.length === 0) break;
    const [{ 0: old, index }, [other]] = [random.pick(found), random.pick(found)];
    const next = random.pick([
      () => '',
      () => old + old,
      () => other,
      () => old + other,
      () => splinter(random),
      () => old + splinter(random),
    ])();
    text = text.slice(0, index) + next + text.slice(index + old.length);
  }
  return text;
}

export const WORDS = /\p{L}+|\p{N}+|[^]/gu;

/** The result is still well formed, so that it reaches the mapping. */
export function mutateXml(random: Random, xml: string) {
  const escaped = (value) =>
    value
      .replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, '')
      .replace(/[&<"]|(?<=\]\])>/g, (sign) => `&#${sign.charCodeAt(0)};`);
  for (let count = random.int(2, 12); count > 0; count--) {
    const elements = [
      ...xml.matchAll(/(?=(<([\w:]+)(?: [^<>]*)?(?<!\/)>(?:(?!<\2[ >])[^]){0,1500}?<\/\2>))/g),
    ];
    const values = [
      ...xml.matchAll(/(?<=>)[^<>]*[^<>\s][^<>]*(?=<)|(?<=<[^?<>]* (?!xmlns)[\w:]+=")[^"<>]*(?=")/g),
    ];
    if (elements.length === 0 || values.length === 0) break;
    const [{ 1: element, index }, { 1: other, 2: name }, value] = [
      random.pick(elements),
      random.pick(elements),
      random.pick(values),
    ];
    const [at, old, next] = random.pick([
      () => [index, element, ''],
      () => [index, element, element + other],
      () => [index, element, `<${name}>${element}</${name}>`],
      () => [index, element, element.replace(/>[^]*</, '><')],
      () => [value.index, value[0], escaped(random.pick(values)[0])],
      () => [value.index, value[0], escaped(mutate(random, value[0], WORDS))],
      () => [value.index, value[0], escaped(splinter(random))],
    ])();
    xml = xml.slice(0, at) + next + xml.slice(at + old.length);
  }
  return xml;
}
