import { fingerprintOf, warning, type Location, type Problem } from '@metroon/formats';
import type { Lexicon } from '@metroon/locales';
import {
  carryItemIds,
  distinct,
  headingOf,
  sameValue,
  type Institution,
  type InstitutionDraft,
  type PublicInstitution,
} from '@metroon/model';
import {
  deriveHours,
  isUnusedName,
  hasEditedHours,
  keepEdits,
  namesPlainlyDiffer,
  newId,
  type SitePlacer,
  type StoredInstitution,
} from '@metroon/store';
import { nameOf, type Arrival } from './arrival';
import type { ImportOptions } from './import-options';
import type { Outcome } from './import-report';
import { identifierKeysOf, type KnownRecords, type Match } from './matching/match-records';
import { mergeExport } from './merging/merge-export';
import { mergeRecord } from './merging/merge-record';

/** What an import is about to do with one institution. */
export interface Change {
  arrival: Arrival;
  id: string;
  /** The merged-away record that remembers the row, where the change is its survivor's. */
  rowsOf?: string;
  stored?: StoredInstitution;
  record: InstitutionDraft;
  imported?: InstitutionDraft;
  publish: boolean;
  outcome: Outcome;
  problems: Problem[];
}

interface Context {
  options: ImportOptions;
  known: KnownRecords;
  placer: SitePlacer;
  lexicon: Lexicon;
  publicPart: (record: Institution) => PublicInstitution;
}

function takenIdentifier(arrival: Arrival, known: KnownRecords): Problem[] {
  return identifierKeysOf(arrival).flatMap((key, index) => {
    const [holder] = known.withAny([key]);
    const value = arrival.traits.identifiers[index]?.value ?? '';
    return holder ? [warning('identifierTaken', { value, name: nameOf(holder) }, arrival.at)] : [];
  });
}

/** Works out what the record leaves unsaid: where its sites are, and when they open. */
function derive(
  record: InstitutionDraft,
  at: Location,
  placer: SitePlacer,
): { record: InstitutionDraft; problems: Problem[] } {
  const placed = placer.place(record, at);
  const timed = deriveHours(placed.record, at);
  return { record: timed.record, problems: [...placed.problems, ...timed.problems] };
}

export function planChange(
  arrival: Arrival,
  match: Match | undefined,
  { options, known, placer, lexicon, publicPart }: Context,
): Change {
  const complete = (record: InstitutionDraft, at: Location): ReturnType<typeof derive> =>
    derive(record, at, placer);
  const { stored, seen } = match ?? {};
  const isPublished = stored !== undefined && !stored.sample && stored.publishedVersion !== null;
  const heldBack = arrival.internal === true && !options.publishInternal && !options.draft;
  const publish = !options.draft && !heldBack;
  const notes = heldBack && !(isPublished && seen) ? [warning('internal', {}, arrival.at)] : [];
  const change = { arrival, id: stored?.id ?? newId(), stored, publish };
  if (!stored) {
    const { record, problems } = arrival.exported?.intact
      ? { record: arrival.record, problems: [] }
      : complete(arrival.record, arrival.at);
    return {
      ...change,
      record,
      outcome: 'created',
      problems: [...notes, ...takenIdentifier(arrival, known), ...problems],
    };
  }

  const unchanged: Change = { ...change, record: stored.record, outcome: 'unchanged', problems: notes };
  if (options.sample && !stored.sample)
    return { ...unchanged, problems: [warning('sampleSkipped', { name: nameOf(stored) }, arrival.at)] };
  const { exported } = arrival;
  const replacesSample = stored.sample && !options.sample && exported?.id !== stored.id;
  const shown = exported && publicPart(stored.record);
  const fingerprint = shown && fingerprintOf(shown);
  const merge = (): InstitutionDraft => {
    if (replacesSample) return arrival.record;
    // A full entry replaces a minimal one whole, so that the result is the same as if the list had come first.
    if (stored.record.toComplete && !arrival.record.toComplete) return arrival.record;
    return shown ? mergeExport(stored.record, shown, arrival) : mergeRecord(stored.record, arrival);
  };
  const isSame =
    seen ||
    (exported && fingerprintOf(arrival.record) === fingerprint && arrival.record.unmapped.length === 0);
  // An export of the record as it is now was edited after any person's change to it.
  const isLater = exported !== undefined && exported.fingerprint === fingerprint;
  const completeMerged = (): ReturnType<typeof derive> => {
    const merged = merge();
    // Prose that a person has removed, or moved to one site, stays out. No hours may be read from it.
    const isProseGone = !isLater && stored.imported?.openingTimes && !stored.record.openingTimes;
    if (!isProseGone || !merged.openingTimes) return complete(merged, arrival.at);
    const { record, problems } = complete({ ...merged, openingTimes: undefined }, arrival.at);
    return { record: { ...record, openingTimes: merged.openingTimes }, problems };
  };
  const arriving = isSame && !replacesSample ? { record: stored.record, problems: [] } : completeMerged();
  const kept = keepEdits(isSame || isLater ? undefined : stored, arriving.record, arrival.at);
  // Where a person changed one day of hours that were read from prose, the other days follow the new prose.
  const record = kept.record.sites.some(hasEditedHours)
    ? deriveHours(kept.record, arrival.at).record
    : kept.record;
  const placed = { record, problems: arriving.problems };
  notes.push(...kept.problems);
  // An export that changes nothing must not publish what a person has drafted since.
  const hasDraft = exported && stored.imported && stored.publishedVersion !== null;
  const awaitsPublishing =
    publish && !hasDraft && stored.publishedVersion !== stored.version && !isUnusedName(stored);
  if (!replacesSample && !awaitsPublishing && sameValue(placed.record, stored.record)) return unchanged;
  const updated: Change = {
    ...change,
    record: carryItemIds(stored.record, placed.record, { isRestated: true }),
    imported: kept.imported,
    outcome: 'updated',
    problems: [...notes, ...placed.problems],
  };
  const { identifier: value } = arrival.record;
  if (
    seen ||
    !value ||
    replacesSample ||
    stored.record.toComplete ||
    sameValue(headingOf(placed.record), headingOf(stored.record)) ||
    !namesPlainlyDiffer(arrival.traits, known.traitsOf(stored), lexicon)
  )
    return updated;
  return {
    ...updated,
    record: {
      ...updated.record,
      otherNames: distinct([...placed.record.otherNames, { name: headingOf(stored.record) }]),
    },
    problems: [...updated.problems, warning('renamed', { value, name: nameOf(stored) }, arrival.at)],
  };
}
