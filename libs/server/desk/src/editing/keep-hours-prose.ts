import { isVisitorSite, sameValue, sureOrigins, type Institution } from '@metroon/model';

/**
 * An institution's hours in words are read as those of its first site. When an edit puts another site first,
 * the words move to the site that they describe. Otherwise it would lose its hours, and the other gain them.
 */
export function keepHoursProseWithSite(record: Institution, before: Institution | undefined): Institution {
  const { openingTimes, ...withoutProse } = record;
  if (!before || !openingTimes || !sameValue(openingTimes, before.openingTimes)) return record;
  const index = sureOrigins(before.sites, record.sites).indexOf(before.sites.findIndex(isVisitorSite));
  const former = record.sites[index];
  const first = record.sites.find(isVisitorSite);
  if (!former?.openingHours || former.openingTimes || !isVisitorSite(former) || former === first)
    return record;
  const wouldLoseHours = former.hoursFromProse ?? former.closuresFromProse;
  const wouldGainHours = !first?.openingHours && !first?.openingTimes;
  if (!wouldLoseHours && !wouldGainHours) return record;
  return { ...withoutProse, sites: record.sites.with(index, { ...former, openingTimes }) };
}
