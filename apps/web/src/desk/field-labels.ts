import { codeName } from '@metroon/language';
import { FACTS, type FieldPath, type RecordKind } from '@metroon/model';
import type { i18n } from 'i18next';
import { useTranslation } from 'react-i18next';

const STANDARDS = { institution: 'isdiah', description: 'isad', authority: 'isaar' } as const;

/** Fields that the public site already has a word for. */
const PUBLIC_LABELS: Partial<Record<string, string>> = {
  country: 'web:facets.country',
  region: 'web:facets.region',
  relations: 'web:creator.relations',
  resources: 'web:creator.resources',
  notices: 'web:hours.coming',
  closed: 'web:hours.closed',
  closuresFromProse: 'web:hours.closed',
  closuresUnread: 'desk:fields.hoursFromProse',
  from: 'web:period.from',
  to: 'web:period.to',
  facts: 'web:facets.service',
  minimumAge: 'standards:facts.minimumAge',
  seats: 'standards:facts.seats',
  staffLanguages: 'web:visit.staffLanguages',
  directions: 'web:visit.directions',
  publicTransport: 'web:visit.publicTransport',
  accessPoints: 'web:description.keywords',
  otherIdentifiers: 'web:description.otherCodes',
  code: 'standards:isad.referenceCode',
  container: 'web:description.container',
  inferredHolder: 'web:results.presumedHolder',
  holderSigns: 'web:results.heldBy',
  codes: 'standards:isdiah.identifier',
  address: 'standards:isdiah.sites',
  inferred: 'web:results.presumedHolder',
  holderId: 'web:results.heldBy',
  authority: 'web:institution.authority',
  holderKind: 'standards:isaar.entityType',
  levelName: 'standards:isad.level',
  note: 'standards:isad.notes',
  relationshipDates: 'standards:isaar.relationDates',
  kind: 'web:facets.type',
  type: 'web:facets.type',
  town: 'desk:fields.city',
  label: 'standards:isad.notes',
  identifierScheme: 'desk:fields.scheme',
  bookingUrl: 'web:visit.book',
  authorityNumber: 'standards:isaar.identifier',
  id: 'standards:isdiah.identifier',
  holder: 'web:results.heldBy',
  institutionId: 'desk:fields.target',
  authorityId: 'desk:fields.target',
  internalIn: 'desk:fields.internal',
  lang: 'desk:fields.original',
};

function labelOf(i18n: i18n, key: string, parent: unknown, kind?: RecordKind): string {
  const facts = `standards:facts.${key}`;
  if (parent === 'facts' && FACTS.some((fact) => fact === key)) return i18n.t(facts);
  if (parent === 'texts') return codeName('language', key, i18n.language);
  if (key === 'position' && kind === 'description') return i18n.t('desk:fields.order');
  const standards = [...(kind ? [STANDARDS[kind]] : []), ...Object.values(STANDARDS)];
  const keys = [
    PUBLIC_LABELS[key] ?? `desk:fields.${key}`,
    ...standards.map((standard) => `standards:${standard}.${key}`),
    facts,
  ];
  return i18n.t(keys, { defaultValue: key });
}

/**
 * Such as "Location and address(es) 2 › Street (French)". The first item of a list has no number. An item
 * that `itemNames` names, in the order of the path, is shown by that name.
 */
export function fieldLabel(
  i18n: i18n,
  path: FieldPath,
  kind?: RecordKind,
  itemNames: (string | undefined)[] = [],
): string {
  const names = itemNames.values();
  return path.reduce<string>((label, step, index) => {
    if (typeof step === 'number') {
      const name = names.next().value;
      // The marks isolate a name that is written in the other direction.
      if (name) return `${label} › \u2068${name}\u2069`;
      return step === 0 ? label : `${label} ${String(step + 1)}`;
    }
    const parent = path[index - 1];
    const isWholeName = step === 'name' && String(path[index - 2]).endsWith('Names');
    if (step === 'texts' || isWholeName) return label;
    const own = labelOf(i18n, step, parent, kind);
    return label === '' ? own : parent === 'texts' ? `${label} (${own})` : `${label} › ${own}`;
  }, '');
}

export function useFieldLabel(kind?: RecordKind): (path: FieldPath) => string {
  const { i18n } = useTranslation();
  return (path) => fieldLabel(i18n, path, kind);
}
