import { addDays } from '@metroon/hours';
import { showText, type Text } from '@metroon/language';
import type { Translate } from '@metroon/locales';
import {
  isApproximate,
  isVisitorSite,
  mainSite,
  sampleNotice,
  type InstitutionView,
  type IntervalList,
  type Site,
} from '@metroon/model';
import { countryName } from '@metroon/places';
import type { Reader } from '@metroon/platform';
import { contentLines, escapeValue } from './content-lines';

const shown = (text: Text | undefined, { lang }: Reader): string => (text ? showText(text, lang).text : '');
/** `2030-01-31T09:00:00.000Z` as `20300131T090000Z`, and a day as `20300131`. */
const basic = (iso: string): string => iso.replace(/[-:]|\.\d+/g, '');
const CONTACT_PROPERTIES = {
  phone: 'TEL;TYPE=work,voice',
  fax: 'TEL;TYPE=work,fax',
  email: 'EMAIL;TYPE=internet',
  website: 'URL',
};

/** Address books and calendars show little but the name, so that of a sample record says what it is. */
const markedName = ({ name, sample }: InstitutionView, translate: Translate): string =>
  sample ? `${name.text} (${translate({ key: 'web:results.sample' })})` : name.text;

/** Version 3.0, which every address book reads. */
export function vCardOf(reader: Reader, institution: InstitutionView, translate: Translate): string {
  const name = escapeValue(markedName(institution, translate));
  const notes = [
    institution.sample && sampleNotice((key) => translate({ key })),
    shown(institution.openingTimes, reader),
  ].filter(Boolean);
  const main = mainSite(institution.sites);
  const address = (site: Site): string => {
    const country = site.country ?? institution.country;
    const parts = [
      ...[site.street, site.city, site.region].map((text) => shown(text, reader)),
      site.postalCode ?? '',
      country ? countryName(country, reader.lang) : '',
    ];
    return `ADR;TYPE=${isVisitorSite(site) ? 'work' : 'postal'}:;;${parts.map(escapeValue).join(';')}`;
  };
  return contentLines([
    'BEGIN:VCARD',
    'VERSION:3.0',
    `FN:${name}`,
    'N:;;;;',
    `ORG:${name}`,
    'X-ABShowAs:COMPANY',
    ...institution.sites.filter((site) => site.kind !== 'storage' && (site.street ?? site.city)).map(address),
    ...(main?.contacts ?? []).flatMap(({ kind, value, label }, index) => {
      const line = `${CONTACT_PROPERTIES[kind]}:${kind === 'website' ? value : escapeValue(value)}`;
      // Address books show the `X-ABLabel` of a group beside the number.
      const group = `item${index + 1}`;
      return label ? [`${group}.${line}`, `${group}.X-ABLabel:${escapeValue(shown(label, reader))}`] : line;
    }),
    main?.position &&
      !isApproximate(main.position) &&
      `GEO:${main.position.latitude};${main.position.longitude}`,
    notes.length > 0 && `NOTE:${escapeValue(notes.join('\n'))}`,
    `URL:${reader.origin}${institution.url}`,
    `UID:${reader.origin}/institutions/${institution.id}`,
    'END:VCARD',
  ]);
}

/** The coming hours and closures. Times are in UTC, so that no calendar needs to know the site's zone. */
export function calendarOf(
  reader: Reader,
  institution: InstitutionView,
  { items }: IntervalList,
  translate: Translate,
): string {
  const { id, sites, visits, control } = institution;
  const name = markedName(institution, translate);
  const event = (
    uid: string,
    index: number,
    summary: string,
    lines: (string | false | undefined)[],
  ): (string | false | undefined)[] => {
    const site = sites[index];
    const place = [site?.name, site?.street, site?.city]
      .map((text) => shown(text, reader))
      .filter(Boolean)
      .join(', ');
    return [
      'BEGIN:VEVENT',
      `UID:${id}-${index}-${uid}@metroon`,
      `DTSTAMP:${basic(control.revisedAt ?? control.createdAt)}`,
      `SUMMARY:${escapeValue(`${name}: ${summary}`)}`,
      ...lines,
      place && `LOCATION:${escapeValue(place)}`,
      `URL:${reader.origin}${institution.url}`,
      'TRANSP:TRANSPARENT',
      'END:VEVENT',
    ];
  };
  const word = (key: string): string => translate({ key });
  const hours = items
    .filter(({ state }) => state !== 'unknown')
    .flatMap(({ site, service, start, end, state, unconfirmed }) =>
      event(
        `${service}-${basic(start)}`,
        site,
        `${word(`standards:services.${service}`)} – ${word(`web:hours.${state}`)}`,
        [
          `DTSTART:${basic(start)}`,
          `DTEND:${basic(end)}`,
          unconfirmed && 'STATUS:TENTATIVE',
          unconfirmed && `DESCRIPTION:${escapeValue(word('web:hours.unconfirmedNote'))}`,
        ],
      ),
    );
  const closures = visits.flatMap(({ site, notices }) =>
    notices
      .filter(({ closed }) => closed)
      .flatMap(({ to, from = to, text }) =>
        event(
          `closed-${basic(to)}`,
          site,
          [word('web:hours.closed'), shown(text, reader)].filter(Boolean).join(' – '),
          [`DTSTART;VALUE=DATE:${basic(from)}`, `DTEND;VALUE=DATE:${basic(addDays(to, 1))}`],
        ),
      ),
  );
  const head = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Metroon//Opening hours//EN',
    `X-WR-CALNAME:${escapeValue(name)}`,
    institution.sample && `X-WR-CALDESC:${escapeValue(sampleNotice(word))}`,
    'REFRESH-INTERVAL;VALUE=DURATION:P1D',
  ];
  return contentLines([...head, ...hours, ...closures, 'END:VCALENDAR']);
}
