import { warning, type Location, type Problem } from '@metroon/formats';
import { readHours, type HoursReading } from '@metroon/hours';
import { versionsOf, type Text } from '@metroon/language';
import { isVisitorSite, type InstitutionDraft, type Site } from '@metroon/model';
import { timeZoneAt } from '@metroon/places';

const QUOTED_LENGTH = 120;

export function withoutDerivedHours(site: Site): Site {
  return site.hoursFromProse ? { ...site, openingHours: undefined, hoursFromProse: undefined } : { ...site };
}

/** The original is read first. A translation may be in a language that we can read where the original is not. */
function read(prose: Text): HoursReading {
  const readings = versionsOf(prose)
    .values()
    .map(({ text, lang }) => readHours(text, lang));
  const original = readings.next().value ?? { outcome: 'silent' };
  return original.outcome === 'silent'
    ? (readings.find(({ outcome }) => outcome === 'read') ?? original)
    : original;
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
    const prose = site.openingTimes ?? (stored === main ? record.openingTimes : undefined);
    const reading = prose && isVisitorSite(site) && !site.openingHours ? read(prose) : undefined;
    if (reading?.outcome === 'unread')
      problems.push(
        warning('hoursUnread', { part: reading.part.slice(0, QUOTED_LENGTH).toWellFormed() }, at),
      );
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
