import { identifiersOf, ISIL, isValidIsil } from '@metroon/model';
import { warning, type Entry, type Problem, type ReadOptions } from '../../reading';
import { checkPositions } from './check-positions';
import { completeCountries } from './complete-countries';
import { completeLanguages } from './complete-languages';

/** A spreadsheet drops the zeros at the start of these countries' five-digit postal codes. */
const FIVE_DIGIT_CODES = new Set(['FR', 'DE', 'ES', 'IT', 'FI', 'US', 'MX', 'TR', 'UA', 'PR']);

function tidyAddresses({ record }: Entry, { gazetteer }: ReadOptions): void {
  for (const site of record.sites) {
    const country = site.country ?? record.country ?? '';
    if (site.country === record.country) site.country = undefined;
    if (FIVE_DIGIT_CODES.has(country))
      site.postalCode = site.postalCode?.replace(/^\d{3,4}$/, (code) => code.padStart(5, '0'));
    const { region } = site;
    const inFull = region && gazetteer.regionWithCode(country, region.texts[region.original] ?? '');
    if (inFull) region.texts[region.original] = inFull;
  }
}

/** "Family" or "private persons" among the types is the only sign that many files give of a private holder. */
function markPrivateHolder({ record, types }: Entry, { lexicon }: ReadOptions): void {
  for (const word of types.flatMap(({ texts }) => Object.values(texts))) {
    const kind = lexicon.meaning('holderKinds', word)?.code;
    if (record.holderKind !== 'corporate') return;
    if (kind === 'person' || kind === 'family') record.holderKind = kind;
    else if (lexicon.meaning('types', word)?.code === 'personal') record.holderKind = 'person';
  }
}

function checkIsils({ record, at }: Entry): Problem[] {
  return identifiersOf(record)
    .filter(({ value, scheme }) => scheme === ISIL && !isValidIsil(value))
    .map(({ value }) => warning('badIsil', { value }, at));
}

/** Works out what a file leaves unsaid, and says what it worked out. */
export async function completeEntries(
  read: Entry[],
  options: ReadOptions,
): Promise<{ entries: Entry[]; problems: Problem[] }> {
  const aboutCountries = completeCountries(read, options);
  for (const entry of read) {
    tidyAddresses(entry, options);
    markPrivateHolder(entry, options);
  }
  const { entries, problems } = await completeLanguages(read);
  const aboutRows = entries.flatMap((entry) => [...checkIsils(entry), ...checkPositions(entry)]);
  return { entries, problems: [...aboutCountries, ...problems, ...aboutRows] };
}
