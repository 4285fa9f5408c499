import { showText, type ShownText, type Text } from '@metroon/language';
import { isVisitorSite, type OpenStatus, type PublicInstitution, type Site } from '@metroon/model';
import type { Timetables } from '@metroon/store';

interface Question {
  at: Date;
  lang: string;
  /** The site whose town or address the state will stand beside. */
  shown: Site | undefined;
  /** The sites that count, if not all. */
  among?: Site[];
}

function nameOf(site: Site, shown: Site, lang: string): ShownText | undefined {
  const words = (text: Text | undefined): ShownText | undefined => text && showText(text, lang);
  const elsewhere = words(site.city)?.text !== words(shown.city)?.text;
  return words((elsewhere ? site.city : undefined) ?? site.name ?? site.street ?? site.city);
}

/** The state of the sites together, and the name of the one that it comes from if that is not the one shown. */
export function statusBeside(
  timetables: Timetables,
  record: PublicInstitution,
  { at, lang, shown, among = record.sites }: Question,
): OpenStatus & { stateSite?: ShownText } {
  const sites = among.filter(isVisitorSite);
  const whole = timetables.statusOf(record, at, sites);
  if (!shown || sites.length < 2) return whole;
  const alike = sites
    .map((site) => ({ site, status: timetables.statusOf(record, at, [site]) }))
    .filter(({ status }) => status.state === whole.state)
    .sort((a, b) => Number(b.site === shown) - Number(a.site === shown));
  const source = alike.find(({ status }) => status.nextChange?.at === whole.nextChange?.at) ?? alike[0];
  // The town that is open now matters more than another that stays open longer.
  const own = whole.state === 'closed' ? undefined : alike.find(({ site }) => site === shown);
  if (own && own !== source) return own.status;
  if (!source || source.site === shown) return whole;
  return { ...source.status, stateSite: nameOf(source.site, shown, lang) };
}
