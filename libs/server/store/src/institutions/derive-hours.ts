import { warning, type Location, type Problem } from '@metroon/formats';
import { readClosures, readHours, type HoursReading } from '@metroon/hours';
import { versionsOf, type Text } from '@metroon/language';
import { isVisitorSite, type InstitutionDraft, type Site } from '@metroon/model';
import { timeZoneAt } from '@metroon/places';
import { LRUCache } from 'lru-cache';
import { hasEditedHours, withEditsKept } from './edited-hours';

const QUOTED_LENGTH = 120;

/** Hours that a person has changed stay, because the prose alone would not give them again. */
export function withoutDerivedHours(site: Site): Site {
  if (hasEditedHours(site)) return { ...site };
  const { hoursFromProse, hoursAsRead, closuresFromProse, closuresUnread, ...stated } = site;
  return hoursFromProse ? { ...stated, openingHours: undefined } : stated;
}

/** A cache, because the institutions of one list often give their hours in the very same words. */
const readingCache = new LRUCache<string, HoursReading, () => HoursReading>({
  max: 5000,
  memoMethod: (_key, _stale, { context: readText }) => readText(),
});

/** The original is read first. A translation may be in a language that we can read where the original is not. */
function read(prose: Text, reader = readHours): HoursReading {
  const readings = versionsOf(prose)
    .values()
    .map(({ text, lang }) =>
      readingCache.memo(`${reader === readHours} ${lang} ${text}`, { context: () => reader(text, lang) }),
    );
  const original = readings.next().value ?? { outcome: 'silent' };
  return original.outcome === 'silent'
    ? (readings.find(({ outcome }) => outcome === 'read') ?? original)
    : original;
}

const quoted = (part: string): { part: string } => ({ part: part.slice(0, QUOTED_LENGTH).toWellFormed() });

/** A stated schedule is kept, but closures mentioned in the prose are added to it. */
function addClosures(site: Site, prose: (Text | undefined)[], at: Location): Problem[] {
  const readings = prose.flatMap((text) => (text ? [read(text, readClosures)] : []));
  const rules = readings.flatMap((reading) => (reading.outcome === 'read' ? [reading.expression] : []));
  const unread = readings.find((reading) => reading.outcome === 'unread');
  if (rules.length > 0) site.closuresFromProse = rules.join('; ');
  if (unread) site.closuresUnread = true;
  return unread ? [warning('closuresUnread', quoted(unread.part), at)] : [];
}

/** Gives each site that states no schedule the one that its prose describes. The record's own prose is about its main site. */
export function deriveHours(
  record: InstitutionDraft,
  at: Location,
): { record: InstitutionDraft; problems: Problem[] } {
  const problems: Problem[] = [];
  const needsSite = record.openingTimes !== undefined && !record.sites.some(isVisitorSite);
  const given: Site[] = needsSite ? [...record.sites, { kind: 'visiting', contacts: [] }] : record.sites;
  const main = given.find(isVisitorSite);
  const sites = given.map((stored) => {
    const site = withoutDerivedHours(stored);
    const general = stored === main ? record.openingTimes : undefined;
    const prose = site.openingTimes ?? general;
    if (hasEditedHours(site)) return withEditsKept(site, prose && read(prose));
    if (site.openingHours) problems.push(...addClosures(site, [site.openingTimes, general], at));
    const reading = prose && isVisitorSite(site) && !site.openingHours ? read(prose) : undefined;
    if (reading?.outcome === 'unread') problems.push(warning('hoursUnread', quoted(reading.part), at));
    if (reading?.outcome === 'read') {
      const { expression: openingHours, lastEntry, lastOrder } = reading;
      Object.assign(site, {
        openingHours,
        hoursFromProse: true,
        lastEntry: lastEntry ?? site.lastEntry,
        lastOrder: lastOrder ?? site.lastOrder,
      });
    }
    if (site.openingHours && !site.timeZone && !timeZoneAt(site.position, site.country ?? record.country))
      problems.push(warning('noTimeZone', {}, at));
    return site;
  });
  return {
    record: { ...record, sites: needsSite && !sites.at(-1)?.openingHours ? record.sites : sites },
    problems,
  };
}
