import { valuesOf } from '@metroon/language';
import { identifiersOf, ISIL, isValidIsil } from '@metroon/model';
import { warning, type Entry, type Problem, type ReadOptions } from '../../reading';
import { checkPositions } from './check-positions';
import { addStreetParts, tidyAddresses } from './complete-addresses';
import { completeCountries } from './complete-countries';
import { completeLanguages } from './complete-languages';

/** "Family" or "private persons" among the types is the only sign that many files give of a private holder. */
function markPrivateHolder({ record, types }: Entry, { lexicon }: ReadOptions): void {
  for (const word of types.flatMap(({ texts }) => Object.values(texts))) {
    const kind = lexicon.meaning('holderKinds', word)?.code;
    if (record.holderKind !== 'corporate') return;
    if (kind === 'person' || kind === 'family') record.holderKind = kind;
    else if (lexicon.meaning('types', word)?.code === 'personal') record.holderKind = 'person';
  }
}

/** "Private" may as well be a company, so the address is shown and the registrar is told. */
function checkPrivacy({ record, types, at, statesHolderKind }: Entry, { lexicon }: ReadOptions): Problem[] {
  const value = types.flatMap(valuesOf).find((word) => lexicon.suggestsPrivate(word));
  const isExposed =
    record.holderKind === 'corporate' &&
    !statesHolderKind &&
    record.sites.some(({ street, position }) => street ?? position);
  return value && isExposed ? [warning('mayBePrivate', { value }, at)] : [];
}

function checkIsils({ record, at }: Entry): Problem[] {
  return identifiersOf(record)
    .filter(({ value, scheme }) => scheme === ISIL && !isValidIsil(value))
    .map(({ value }) => warning('badIsil', { value }, at));
}

async function complete(
  read: Entry[],
  options: ReadOptions,
): Promise<{ entries: Entry[]; problems: Problem[] }> {
  const aboutCountries = completeCountries(read, options);
  for (const entry of read) {
    tidyAddresses(entry, options);
    if (!(entry.exported && entry.statesHolderKind)) markPrivateHolder(entry, options);
  }
  const { entries, problems } = await completeLanguages(read);
  entries.forEach(addStreetParts);
  const aboutRows = entries.flatMap((entry) => [
    ...checkPrivacy(entry, options),
    ...checkIsils(entry),
    ...checkPositions(entry),
  ]);
  return { entries, problems: [...aboutCountries, ...problems, ...aboutRows] };
}

/** Works out what a file leaves unsaid, and says what it worked out. A record that is as we exported it stays so. */
export async function completeEntries(read: Entry[], options: ReadOptions): ReturnType<typeof complete> {
  const isDone = ({ exported, record }: Entry): boolean =>
    exported?.intact === true && (record.country !== undefined || !options.country);
  const { entries, problems } = await complete(
    read.filter((entry) => !isDone(entry)),
    options,
  );
  const completed = entries.values();
  return {
    entries: read.map((entry) => (isDone(entry) ? entry : (completed.next().value ?? entry))),
    problems,
  };
}
