import { languageOfCountry, textsIn, UNDETERMINED } from '@metroon/language';
import {
  distinct,
  ESSENTIAL_KEYS,
  ISAD_ELEMENTS,
  missingEssentials,
  type EssentialKey,
} from '@metroon/model';
import { hasPendingText, settleLanguage } from './pending-language';
import { PENDING_LANGUAGE, warning, type Problem, type Reading, type ReadOptions } from './reading';
import { loadLanguageDetector } from './text/detect-language';

const SAMPLED_RECORDS = 60;
const SAMPLED_LETTERS = 1500;

/** One warning for each essential element, however many units lack it. */
function checkEssentials({ findingAids }: Reading): Problem[] {
  const lacking = new Map(ESSENTIAL_KEYS.map((key) => [key, [] as Problem['line'][]]));
  for (const { units } of findingAids) {
    const parents = new Set(units.map(({ parent }) => parent));
    const missing = new Map<number | undefined, EssentialKey[]>();
    units.forEach(({ record, parent, at }, index) => {
      const keys = missingEssentials(record, missing.get(parent));
      if (parents.has(index)) missing.set(index, keys);
      for (const key of keys) lacking.get(key)?.push(at.line);
    });
  }
  return [...lacking].flatMap(([key, lines]) => {
    const number = ISAD_ELEMENTS.find((element) => element.key === key)?.number ?? '';
    return lines.length > 0
      ? [warning(`lacks.${key}`, { element: number, units: lines.length }, { line: lines[0] })]
      : [];
  });
}

/** Infers the language of the descriptions and authority records that state none, and checks the essential elements. */
export async function completeArchival(reading: Reading, options: ReadOptions): Promise<Reading> {
  const units = reading.findingAids.flatMap((aid) => aid.units);
  // In a table, one row of a unit may state its language and another not.
  const openUnits = units.filter(
    ({ record }) =>
      record.lang === PENDING_LANGUAGE || (reading.columns.length > 0 && hasPendingText(record)),
  );
  const openAuthorities = reading.authorities.filter(({ record }) => hasPendingText(record));
  const open = [...openUnits, ...openAuthorities];
  const problems = [...reading.problems, ...checkEssentials(reading)];
  if (open.length === 0) return { ...reading, problems };

  const texts = open
    .slice(0, SAMPLED_RECORDS)
    .flatMap(({ record }) => textsIn(record))
    .flatMap((text) => text.texts[PENDING_LANGUAGE] ?? []);
  const detect = await loadLanguageDetector();
  // The longest texts are prose. The others are mostly names.
  const found = detect(
    distinct(texts, String)
      .sort((a, b) => b.length - a.length)
      .join(' ')
      .slice(0, SAMPLED_LETTERS),
  );
  const country = units[0]?.holder?.country ?? options.country;
  const lang =
    (found.isReliable() && found.language) || (country ? languageOfCountry(country) : UNDETERMINED);
  for (const unit of openUnits) {
    const record = settleLanguage(unit.record, lang);
    if (unit.holder) Object.assign(unit.holder, settleLanguage(unit.holder, lang));
    unit.record = record.lang === PENDING_LANGUAGE ? { ...record, lang, inferredLanguage: true } : record;
  }
  for (const entry of openAuthorities)
    entry.record = { ...settleLanguage(entry.record, lang), inferredLanguage: lang };
  return {
    ...reading,
    problems: [...problems, warning('languageInferred', { languages: `${lang} (${open.length})` })],
  };
}
