import { languageName, textsIn } from '@metroon/language';
import type { Translate } from '@metroon/locales';
import {
  distinct,
  isVisitorSite,
  missingEssentials,
  pinnedSites,
  type Authority,
  type Description,
  type Institution,
  type Message,
  type Site,
  type TodoList,
} from '@metroon/model';
import { liesInCountry } from '@metroon/places';
import { today } from '@metroon/platform';
import type { AnyRecord } from '@metroon/store';

const keysIf = (conditions: Record<string, unknown>): string[] =>
  Object.keys(conditions).filter((key) => conditions[key]);

/** A confirmation before this day is over a year old. */
export const staleBefore = (): string => today().replace(/^\d+/, (year) => String(Number(year) - 1));

/** The identifier and the name are mandatory too, but no record can be saved without them. */
function missingElements({ sites, holderKind, country, toComplete }: Institution): string[] {
  const hasAddress = (site: Site): boolean => !!(site.street ?? (holderKind !== 'corporate' && site.city));
  return keysIf({
    'upkeep:notes.minimal': toComplete,
    'standards:isdiah.sites': !sites.some(hasAddress),
    'web:facets.country': !country && !sites.some((site) => site.country),
  });
}

/** A gazetteer pin is no fault for a private holder, who is always shown at the centre of the town. */
function pinFaults({ sites, holderKind, country }: Institution): string[] {
  const pins = pinnedSites(sites);
  return keysIf({
    'web:results.notOnMap': pins.length === 0 || sites.some((site) => isVisitorSite(site) && !site.position),
    'upkeep:notes.gazetteer':
      holderKind === 'corporate' && pins.some(({ position }) => position.origin === 'gazetteer'),
    'upkeep:notes.swapped': pins.some(({ position }) => position.origin === 'swapped'),
    'upkeep:notes.abroad': pins.some(
      ({ position, country: own = country }) =>
        own && position.origin === 'stated' && !liesInCountry(position, own),
    ),
  });
}

function hoursFaults({ sites, openingTimes }: Institution): string[] {
  const visited = sites.filter(isVisitorSite);
  return keysIf({
    'upkeep:notes.derivedHours': visited.some((site) => site.hoursFromProse),
    'upkeep:notes.unreadHours':
      (openingTimes && !visited.some((site) => site.openingHours)) ||
      visited.some((site) => site.openingTimes && !site.openingHours),
  });
}

const outdatedIn = (record: AnyRecord): string[] =>
  distinct(textsIn(record).flatMap(({ outdated = [] }) => outdated));

/** The to-do lists that an institution is on, except `unconfirmed`, which depends on today's date. */
export function listsOf(record: Institution): TodoList[] {
  return (['incomplete', 'pins', 'hours', 'translations'] as const).filter(
    (list) => (list === 'translations' ? outdatedIn(record) : faultsOf(list, record)).length > 0,
  );
}

function faultsOf(list: Exclude<TodoList, 'translations' | 'unconfirmed'>, record: AnyRecord): string[] {
  if (list === 'fonds') {
    const fonds = record as Description;
    return [
      ...keysIf({
        'upkeep:notes.holder': !fonds.holderId,
        'upkeep:notes.inferredHolder': fonds.inferredHolder,
      }),
      ...missingEssentials(fonds).map((key) => `standards:isad.${key}`),
    ];
  }
  if (list === 'creators') {
    const { toComplete, entityType, datesOfExistence } = record as Authority;
    return keysIf({
      'upkeep:notes.minimal': toComplete,
      'standards:isaar.entityType': !entityType,
      'standards:isaar.datesOfExistence': !datesOfExistence,
    });
  }
  return { incomplete: missingElements, pins: pinFaults, hours: hoursFaults }[list](record as Institution);
}

function lastConfirmed({ confirmedOn }: Institution, lang: string): Message {
  if (!confirmedOn) return { key: 'upkeep:notes.never' };
  const date = new Date(confirmedOn).toLocaleDateString(lang, { dateStyle: 'long', timeZone: 'UTC' });
  return { key: 'web:visit.confirmed', values: { date } };
}

/** Why a record is on a list. */
export function notesOf(list: TodoList, record: AnyRecord, lang: string, translate: Translate): string[] {
  if (list === 'translations') return outdatedIn(record).map((tag) => languageName(tag, lang));
  if (list === 'unconfirmed') return [translate(lastConfirmed(record as Institution, lang))];
  return faultsOf(list, record).map((key) => translate({ key }));
}
