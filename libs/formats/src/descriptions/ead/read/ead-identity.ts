import { findLanguage } from '@metroon/language';
import { distinct, type DescriptionDraft, type UnitDate } from '@metroon/model';
import { readDate, structuredDates, type DateContext } from '../../../dated';
import { richText } from '../../../xml/rich-text';
import { lineOf, shortText } from '../../../xml/xml-text';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';

/** Numbers that a system or an earlier arrangement gave, which a reader would not quote. */
const NOT_THE_REFERENCE =
  /intern|structure|former|ancien|altsig|alternat|handle|uuid|acc_num|v\.num|aspace|bloknummer|\b(old|ark|ur[il])\b/i;

export function readIdentifiers(
  did: XmlElement | undefined,
): Pick<DescriptionDraft, 'identifier' | 'otherIdentifiers'> {
  const all = named(did, 'unitid').flatMap((element) => {
    const { type, localtype, label, identifier } = element.attributes;
    const value = lineOf(element) || identifier;
    return value ? [{ value, scheme: type || localtype || label?.replace(/\W+$/u, '') || undefined }] : [];
  });
  const main = all.find(({ scheme = '' }) => !NOT_THE_REFERENCE.test(scheme));
  return {
    identifier: main?.value,
    otherIdentifiers: distinct(all.filter(({ value }) => value !== main?.value)),
  };
}

export function kindOf({ attributes }: XmlElement): UnitDate['kind'] {
  if ((attributes.type ?? attributes.unitdatetype) === 'bulk') return 'bulk';
  return (['creation', 'accumulation'] as const).find((kind) => kind === attributes.datechar?.toLowerCase());
}

export function readUnitDates(did: XmlElement | undefined, context: DateContext): UnitDate[] {
  const [structured, ...more] = named(did, 'unitdatestructured');
  const exact = (structured ? [structured, ...more] : []).flatMap((element) =>
    structuredDates(element, context).map((date) => ({ ...date, kind: kindOf(element) })),
  );
  const elements = findAll(did, 'unitdate');
  // EAD3 often gives one date twice, as text and in parts.
  const [only] = exact.length === 1 && elements.length === 1 ? exact : [];
  const written = elements.flatMap((element) => {
    const normal = element.attributes.normal ?? (only && `${only.from ?? '0000'}/${only.to ?? '9999'}`);
    const date = readDate(lineOf(element), normal, element, context);
    return date ? [{ ...date, kind: kindOf(element) }] : [];
  });
  return distinct(
    written.some(({ from, to }) => from ?? to) ? written : [...written, ...exact],
    ({ text }) => text,
  );
}

export function readTitle(did: XmlElement | undefined, lang: string): DescriptionDraft['title'] {
  const all = named(did, 'unittitle');
  const full = all.filter(({ attributes }) => attributes.type !== 'short');
  return shortText(full.length > 0 ? full : all, lang, (element) => {
    // A date at the end of a title is shown as the date. One inside it is part of the sentence.
    const [whole, bare] = [lineOf(element), lineOf(element, ['unitdate']).replace(/[\s,;:]+$/, '')];
    return bare && whole.startsWith(bare) ? bare : whole;
  });
}

export function readMaterialLanguages(
  did: XmlElement | undefined,
  lang: string,
): Pick<DescriptionDraft, 'materialLanguages' | 'materialScripts' | 'languageNote'> {
  const statements = named(did, 'langmaterial');
  const elements = statements.flatMap((statement) => findAll(statement, 'language', 'script'));
  const tagOf = (element: XmlElement): string | undefined =>
    findLanguage(element.attributes.langcode ?? '') ?? findLanguage(lineOf(element));
  const languages = elements.filter(({ name }) => name === 'language');
  const saysMore = (statement: XmlElement): boolean =>
    /\p{L}{2}/u.test(lineOf(statement, ['language', 'script'])) ||
    findAll(statement, 'language').some((element) => !tagOf(element));
  return {
    materialLanguages: distinct(languages.flatMap((element) => tagOf(element) ?? [])),
    materialScripts: distinct(
      elements.flatMap(({ attributes }) => attributes.scriptcode?.match(/^[A-Z][a-z]{3}$/) ?? []),
    ),
    languageNote: richText(statements.filter(saysMore), lang),
  };
}
