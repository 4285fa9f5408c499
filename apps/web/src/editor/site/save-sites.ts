import {
  identified,
  joinDates,
  mergeEdits,
  splitDates,
  stableJson,
  type Conflict,
  type DayHours,
  type RecordAddress,
  type SaveResult,
  type Side,
  type Site,
} from '@metroon/model';
import { ApiError, callApi } from '../../desk/call-api';
import { withNotices } from './site-schedule';
import type { UnsavedSites } from './use-unsaved-sites';

/** By `stableJson` of the conflict, so that a choice lapses if the other version changes again. */
export type Choices = Partial<Record<string, Side>>;
export type Saving = { saved: SaveResult; clashes?: undefined } | { saved?: undefined; clashes: Conflict[] };

/** Each special date is a field of its own, so that two people can change different days. Its hours stay whole. */
type MergeableSite = Site & { specialDates: Record<string, string> };

const MOST_ATTEMPTS = 3;

function toMergeable(site: Site): MergeableSite {
  const { usual, dates } = splitDates(site.openingHours);
  const specialDates = Object.fromEntries(
    Object.entries(dates).map(([date, hours]) => [date, JSON.stringify(hours)]),
  );
  return { ...site, openingHours: usual, specialDates, notices: site.notices ?? [] };
}

function fromMergeable({ specialDates, ...site }: MergeableSite): Site {
  const dates = Object.fromEntries(
    Object.entries(specialDates).map(([date, hours]) => [date, JSON.parse(hours) as DayHours]),
  );
  return withNotices(
    { ...site, openingHours: joinDates({ usual: site.openingHours, dates }) },
    site.notices ?? [],
  );
}

/** Lays the changes over the latest version. Nothing is saved while a clash is undecided. */
export async function saveSites(
  id: string,
  unsaved: UnsavedSites,
  choices: Choices,
  attempt = 1,
): Promise<Saving> {
  const params: RecordAddress = { kind: 'institution', id };
  const { version, waiting, ...latest } = await callApi('GET /desk/records/institution/:id', {
    params: { id },
  });
  const { record } = waiting ?? latest;
  const choice = (conflict: Conflict): Side | undefined => choices[stableJson(conflict)];
  const { merged, conflicts } = mergeEdits(
    identified(unsaved.base).map(toMergeable),
    unsaved.sites.map(toMergeable),
    identified(record.sites).map(toMergeable),
    (conflict) => choice(conflict) ?? 'theirs',
  );
  if (!conflicts.every(choice)) return { clashes: conflicts };
  try {
    const saved = await callApi('PUT /desk/records/:kind/:id', {
      params,
      body: {
        record: { ...record, sites: merged.map(fromMergeable) },
        version,
        replaces: waiting?.ids ?? [],
      },
    });
    return { saved };
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 412 || attempt === MOST_ATTEMPTS) throw error;
    return saveSites(id, unsaved, choices, attempt + 1);
  }
}
