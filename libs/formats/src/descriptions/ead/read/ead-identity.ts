import { canonicalTag, findLanguage } from '@metroon/language';
import { distinct, type DescriptionDraft } from '@metroon/model';
import { lineOf } from '../../../xml/xml-text';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { readLevel } from '../../levels';
import { exactValue, marksOf } from '../marks';
import { exactLine, isLiteral, readLine, readProse, withoutRepeats, type UnitContext } from './ead-texts';

/** Numbers that a system or an earlier arrangement gave, which a reader would not quote. */
const NOT_THE_REFERENCE =
  /intern|structure|former|ancien|altsig|alternat|handle|uuid|acc_num|v\.num|aspace|bloknummer|\b(old|ark|ur[il])\b/i;

export function readIdentifiers(
  did: XmlElement | undefined,
  context: UnitContext,
): Pick<DescriptionDraft, 'identifier' | 'otherIdentifiers'> {
  const all = named(did, 'unitid').flatMap((element) => {
    const { type, localtype, label, identifier } = element.attributes;
    const value = exactLine(element) || identifier;
    const kind = type || localtype || label?.replace(/\W+$/u, '') || '';
    // An export has the scheme of an alternative identifier in its label.
    const isLabelled = context.hasPermanentId && kind === 'alternative';
    return value ? [{ value, kind, isLabelled, scheme: (isLabelled ? label : kind) || undefined }] : [];
  });
  const main = all.find(({ kind }) => !NOT_THE_REFERENCE.test(kind));
  const others = all.filter(({ value, isLabelled }) => isLabelled || value !== main?.value);
  return {
    identifier: main?.value,
    otherIdentifiers: withoutRepeats(
      others.map(({ value, scheme }) => ({ value, scheme })),
      context,
    ),
  };
}

/** The `level` mark has the code of a level, and `level-fr` its name in French. They lapse if the level is changed. */
export function readUnitLevel(
  unit: XmlElement,
  { lang, lexicon }: UnitContext,
): Pick<DescriptionDraft, 'level' | 'levelName'> {
  const level = unit.attributes.level || 'otherlevel';
  const marks = marksOf(unit);
  const code = marks.get('level');
  if (!code || (level !== 'otherlevel' && level !== code))
    return readLevel(level === 'otherlevel' ? unit.attributes.otherlevel : level, lang, lexicon);
  const names = [...marks].flatMap(([key, name]) => {
    const tag = key.startsWith('level-') ? canonicalTag(key.slice('level-'.length)) : undefined;
    return tag && name ? [[tag, name] as const] : [];
  });
  return { level: code, levelName: names[0] && { original: names[0][0], texts: Object.fromEntries(names) } };
}

export function readTitle(did: XmlElement | undefined, context: UnitContext): DescriptionDraft['title'] {
  const all = named(did, 'unittitle');
  const full = all.filter(({ attributes }) => attributes.type !== 'short');
  return readLine(full.length > 0 ? full : all, context.lang, (element) => {
    const whole = exactValue(element, lineOf(element));
    if (isLiteral(element, context) && named(element, 'unitdate').length === 0) return whole;
    // A date at the end of a title is shown as the date. One inside it is part of the sentence.
    const bare = lineOf(element, ['unitdate']).replace(/[\s,;:]+$/, '');
    return bare && whole.startsWith(bare) ? bare : whole;
  });
}

const tagOf = (language: XmlElement): string | undefined =>
  canonicalTag(marksOf(language).get('tag') ?? '') ??
  findLanguage(language.attributes.langcode ?? '') ??
  findLanguage(lineOf(language));

/** The parts of a `langmaterial` that say more than its list of languages. */
function languageNotes(statement: XmlElement, context: UnitContext): XmlElement[] {
  const languages = findAll(statement, 'language');
  const words = lineOf(statement, ['language', 'script']);
  if (!isLiteral(statement, context))
    return /\p{L}{2}/u.test(words) || !languages.every(tagOf) ? [statement] : [];
  const [note] = named(statement, 'descriptivenote');
  if (note) return named(note, 'p');
  return languages.length === 0 || /\p{L}/u.test(words) ? [statement] : [];
}

export function readMaterialLanguages(
  did: XmlElement | undefined,
  context: UnitContext,
): Pick<DescriptionDraft, 'materialLanguages' | 'materialScripts' | 'languageNote'> {
  const statements = named(did, 'langmaterial');
  const elements = statements.flatMap((statement) => findAll(statement, 'language', 'script'));
  const languages = elements.filter(({ name }) => name === 'language');
  return {
    materialLanguages: distinct(languages.flatMap((element) => tagOf(element) ?? [])),
    materialScripts: distinct(
      elements.flatMap(({ attributes }) => attributes.scriptcode?.match(/^[A-Z][a-z]{3}$/) ?? []),
    ),
    languageNote: readProse(
      statements.flatMap((statement) => languageNotes(statement, context)),
      context.lang,
    ),
  };
}
