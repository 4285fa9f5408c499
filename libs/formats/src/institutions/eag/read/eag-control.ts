import { findLanguage, textIn, UNDETERMINED, type Text } from '@metroon/language';
import { distinct, type InstitutionDraft, type Status } from '@metroon/model';
import { descendants, select, type XmlElement } from '../../../xml/xml-tree';
import type { EagDocument } from './eag-document';

const STATUSES = new Map<string | undefined, Status>([
  ['draft', 'draft'],
  ['new', 'final'],
  ['edited', 'revised'],
  ['revised', 'revised'],
  ['deleted', 'deleted'],
]);

function declared(root: XmlElement, ...attributes: string[]): string[] {
  const declarations = [
    ...select(root, 'control/languageDeclarations'),
    ...select(root, 'eagheader/languagedecl'),
  ];
  return declarations
    .flatMap(descendants)
    .flatMap((element) => attributes.flatMap((name) => element.attributes[name] ?? []));
}

export function declaredLanguages(root: XmlElement): string[] {
  return distinct(declared(root, 'languageCode', 'langcode').flatMap((code) => findLanguage(code) ?? []));
}

/** The days of the source's own changes. Who made them is kept with the record, and not shown. */
function revisionDates(eag: EagDocument): Text | undefined {
  const events = eag.select(
    eag.root,
    'control/maintenanceHistory/maintenanceEvent/eventDateTime',
    'eagheader/mainhist/mainevent/date',
  );
  const days = events.flatMap((event) => {
    const written = eag.take(event);
    return (event.attributes.standardDateTime ?? event.attributes.normal)?.slice(0, 10) ?? written ?? [];
  });
  return days.length > 0 ? textIn(UNDETERMINED, distinct(days).join(', ')) : undefined;
}

/** ISDIAH 5.6. */
export function readControl(eag: EagDocument): Partial<InstitutionDraft> {
  const { root } = eag;
  const stated =
    eag.take(select(root, 'control/maintenanceStatus')[0]) ?? select(root, 'eagheader')[0]?.attributes.status;
  const agency = eag.select(root, 'control/maintenanceAgency/agencyName');
  const conventions = eag.select(root, 'control/conventionDeclaration').flatMap((convention) => {
    const parts = eag.select(convention, 'abbreviation', 'citation').flatMap((part) => eag.take(part) ?? []);
    return parts.length > 0 ? [parts.join(': ')] : [];
  });
  eag.takeAll(eag.select(root, 'control/languageDeclarations', 'eagheader/languagedecl'));
  return {
    maintainedBy: eag.text(
      agency.length > 0 ? agency : eag.select(root, 'control/maintenanceAgency/agencyCode'),
    ),
    rules: conventions.length > 0 ? textIn(UNDETERMINED, conventions.join('\n')) : undefined,
    status: STATUSES.get(stated),
    revisionHistory: revisionDates(eag),
    languages: declaredLanguages(root),
    scripts: distinct(
      declared(root, 'scriptCode', 'scriptcode').filter((code) => /^[A-Z][a-z]{3}$/.test(code)),
    ),
    sources: eag.prose(eag.select(root, 'control/sources')),
    maintenanceNotes: eag.prose(eag.select(root, 'archguide/desc/notes')),
  };
}
