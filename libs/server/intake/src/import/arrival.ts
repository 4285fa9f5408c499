import { warning, type Entry, type Location, type Problem } from '@metroon/formats';
import { originalOf } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { distinct, headingOf, type InstitutionDraft } from '@metroon/model';
import { traitsOf, type Traits, type TypeVocabulary } from '@metroon/store';
import { groupRows, type Row } from './matching/group-rows';
import { rowKeysOf, type RowKeys } from './matching/row-keys';
import { combineRows, type TownFinder } from './merging/combine-rows';

/** All that one file says of one institution. */
export interface Arrival extends Pick<Entry, 'at' | 'internal' | 'statesHolderKind' | 'exported'> {
  record: InstitutionDraft;
  traits: Traits;
  keys: RowKeys;
}

export function nameOf({ record }: { record: InstitutionDraft }): string {
  return originalOf(headingOf(record)).text;
}

/** Warns when rows in the same language were combined. One row for each language is normal and needs no warning. */
function reportCombined(rows: Row[], arrival: Arrival): Problem[] {
  if (
    distinct(rows.map(({ entry }) => entry.lang)).length === rows.length &&
    !arrival.record.inferredLanguage
  )
    return [];
  const place = ({ line, sheet }: Location): string =>
    sheet === arrival.at.sheet ? `${line}` : `${sheet}!${line}`;
  const lines = rows.map(({ entry }) => place(entry.at)).join(', ');
  return rows.length > 1 ? [warning('rowsCombined', { lines, name: nameOf(arrival) }, arrival.at)] : [];
}

export function gatherArrivals(
  entries: Entry[],
  context: { lexicon: Lexicon; types: TypeVocabulary; townOf: TownFinder; source?: string },
): { arrivals: Arrival[]; problems: Problem[] } {
  const { groups, problems } = groupRows(entries, context.lexicon);
  const arrivals = groups.map((rows) => {
    const { record, types, at, internal, statesHolderKind, exported } = combineRows(
      rows.map(({ entry }) => entry),
      context.townOf,
    );
    const codes = distinct(types.flatMap((label) => context.types.codeFor(label) ?? []));
    const traits = (rows.length === 1 && rows[0]?.traits) || traitsOf(record);
    const keys = rowKeysOf(rows, context.source);
    const arrival = {
      at,
      internal,
      statesHolderKind,
      exported,
      record: { ...record, types: codes },
      traits,
      keys,
    };
    problems.push(...reportCombined(rows, arrival));
    return arrival;
  });
  return { arrivals, problems };
}
