import { findLanguage, textIn } from '@metroon/language';
import { distinct, ExplainedError } from '@metroon/model';
import { emptyReading, PENDING_LANGUAGE, warning, type Reading, type ReadOptions } from '../../reading';
import {
  childElements,
  descendants,
  inherited,
  isInternal,
  select,
  type XmlElement,
} from '../../xml/xml-tree';
import { splitTown } from '../eag/read/eag-sites';
import { isColumn, SHAPES, type Column } from '../values/columns';
import { entryOf } from '../values/entry-of-values';
import type { GivenValue } from '../values/given-values';
import { defaultColumn, ECHOES } from './default-columns';
import { relationKindOf, REPOSITORY_TYPES } from '../eag/eag-codes';
import { sumOf } from '../eag/write/eag-draft';
import { GENERATED, PLACEHOLDER, readMarker } from '../eag/marker';

const QUESTIONS = new Map<string, Column>([
  ['internetAccess', 'internet'],
  ['digitalser', 'scans'],
  ['photocopyser', 'copies'],
]);
/** The numbers of the sites and items that someone added start here, after ours. */
const ADDED = 1_000_000;

const markerIn = (element: XmlElement | undefined): ReturnType<typeof readMarker> =>
  readMarker(element?.attributes.source);
const wordsOf = ({ children }: XmlElement): string =>
  children
    .filter((child) => typeof child === 'string')
    .join('')
    .trim();

export const isOwnEag = (root: XmlElement): boolean =>
  select(root, 'archguide').flatMap(descendants).some(markerIn);

/** Gathers the values of a document that Metroon wrote, with whatever someone has changed or added since. */
class OwnEagReader {
  readonly values: GivenValue[] = [];
  readonly leftOver: XmlElement[] = [];
  readonly addedTypes: string[] = [];
  /** As `site column`: the values whose wording someone has changed. */
  readonly superseded = new Set<string>();
  private added = ADDED;
  private repositories = 0;

  constructor(private readonly lang: string) {}

  read(element: XmlElement, around: number): void {
    if (ECHOES.has(element.name)) return;
    if (element.parent && isInternal(element))
      return void this.leftOver.push(...descendants(element).filter(wordsOf));
    const site = this.siteOf(element) ?? around;
    this.readAttributes(element, site);
    this.readWords(element, site);
    for (const child of childElements(element)) this.read(child, site);
  }

  private siteOf(element: XmlElement): number | undefined {
    const { name, attributes } = element;
    if (name !== 'repository' && name !== 'location') return undefined;
    if (name === 'repository') this.repositories++;
    const stated = descendants(element)
      .map((one) => Number(markerIn(one)?.details.site))
      .find(Boolean);
    if (stated || (name === 'location' && attributes.localType !== 'postal address')) return stated;
    if (name === 'location') this.add(element, { column: 'siteKind', site: this.added, text: 'postal' });
    return this.added++;
  }

  private readAttributes(element: XmlElement, site: number): void {
    const { name, attributes, parent } = element;
    const give = (column: Column | undefined, text: string | undefined, item = 0): void =>
      void (column && text && this.add(element, { column, site, item, text }));
    if (name === 'repositorid') {
      give('country', attributes.countrycode);
      give('identifier', attributes.repositorycode);
    } else if (name === 'location') {
      give('latitude', attributes.latitude);
      give('longitude', attributes.longitude);
    } else if (name === 'accessibility' && select(parent, name)[0] === element) {
      const isUnknown = markerIn(element)?.name === PLACEHOLDER && attributes.question === 'no';
      give('stepFree', isUnknown ? undefined : attributes.question);
    } else if (name === 'eagRelation') {
      const marker = markerIn(select(element, 'relationEntry')[0]);
      const kind = relationKindOf(attributes.eagRelationType);
      give('relationKinds', kind, marker ? Number(marker.details.item ?? 0) : this.added);
    } else give(QUESTIONS.get(name), attributes.question);
  }

  private readWords(element: XmlElement, around: number): void {
    const { name, attributes } = element;
    const words = wordsOf(element);
    const text = ((name === 'email' || name === 'webpage') && attributes.href) || words;
    const { name: marked = '', details = {} } = markerIn(element) ?? {};
    const site = Number(details.site) || around;
    if (marked === GENERATED || marked === PLACEHOLDER) {
      if (details.sum === sumOf(words)) return;
      this.superseded.add(`${site} ${details.of}`);
    }
    if (!text) return;
    if (name === 'repositoryType') return void this.addedTypes.push(text);
    if (name === 'photographAllowance' && /^(yes|no)/.test(text))
      return this.add(element, { column: 'ownCamera', site, text });
    const column = isColumn(marked) ? marked : defaultColumn(element, this.repositories < 2);
    if (!column) return void this.leftOver.push(element);

    const item = column === marked ? Number(details.item) || 0 : SHAPES[column].isList ? this.added++ : 0;
    const value = { column, site, item, text, original: !!details.original, outdated: !!details.outdated };
    if (name !== 'municipalityPostalcode' || column !== 'city') return this.add(element, value);
    const [code, town] = this.splitPlace(text, column === marked ? Number(details.code ?? 0) : undefined);
    if (code) this.add(element, { column: 'postalCode', site, text: code });
    this.add(element, { ...value, text: town });
  }

  private splitPlace(text: string, codeWords: number | undefined): [string | undefined, string] {
    const words = text.split(' ');
    if (codeWords !== undefined && codeWords < words.length)
      return [words.slice(0, codeWords).join(' '), words.slice(codeWords).join(' ')];
    const { postalCode, city } = splitTown(textIn(this.lang, text));
    return [postalCode, city?.texts[this.lang] ?? text];
  }

  private add(
    element: XmlElement,
    given: Pick<GivenValue, 'column' | 'site' | 'text'> & Partial<GivenValue>,
  ): void {
    const { ofSite, isText } = SHAPES[given.column];
    const lang = isText && (findLanguage(inherited(element, 'lang') ?? '') ?? this.lang);
    const value = { item: 0, ...given, site: ofSite ? given.site || 1 : 0, lang, at: { line: element.line } };
    const isParagraph = isText && element.parent?.name !== 'location';
    const begun = isParagraph
      ? this.values.findLast(
          (one) =>
            one.column === value.column &&
            one.site === value.site &&
            one.item === value.item &&
            one.lang === lang,
        )
      : undefined;
    if (begun) begun.text += `\n\n${value.text}`;
    else this.values.push(value);
  }
}

export function readOwnEag(root: XmlElement, options: ReadOptions): Reading {
  const [name] = select(root, 'archguide/identity/autform');
  const reader = new OwnEagReader(
    findLanguage(inherited(name, 'lang') ?? '') ?? options.lang ?? PENDING_LANGUAGE,
  );
  reader.read(root, 0);
  const values = reader.values.filter(({ site, column }) => !reader.superseded.has(`${site} ${column}`));
  const first = values.some(({ column }) => column === 'name')
    ? undefined
    : values.find(({ column }) => column === 'furtherNames');
  if (first) Object.assign(first, { column: 'name', item: 0 });
  const { entry, problems } = entryOf(values, { line: root.line }, options);
  if (!entry) throw new ExplainedError('import.noEagName', {}, (name ?? root).line);

  const codes = entry.types
    .flatMap(({ texts }) => Object.values(texts))
    .map((word) => options.lexicon.meaning('types', word)?.code);
  const echoed = codes.map((code = '') => REPOSITORY_TYPES.get(code));
  entry.types.push(
    ...reader.addedTypes.filter((type) => !echoed.includes(type)).map((type) => textIn('en', type)),
  );
  entry.record.unmapped.push(...reader.leftOver.map((one) => ({ column: one.name, value: wordsOf(one) })));
  const elements = distinct(reader.leftOver.map((one) => one.name)).join(', ');
  return {
    ...emptyReading('eag2012', 'institutions'),
    entries: [{ ...entry, internal: root.attributes.audience === 'internal' }],
    problems: elements ? [...problems, warning('elementsLeftOver', { elements })] : problems,
  };
}
