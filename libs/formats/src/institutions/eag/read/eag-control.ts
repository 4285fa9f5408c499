import { findLanguage, UNDETERMINED } from '@metroon/language';
import { distinct, type Status } from '@metroon/model';
import { descendants, select, type XmlElement } from '../../../xml/xml-tree';
import type { EagDocument } from './eag-document';

const STATUSES = new Map<string | undefined, Status>([
  ['draft', 'draft'],
  ['new', 'final'],
  ['edited', 'revised'],
  ['revised', 'revised'],
  ['deleted', 'deleted'],
]);

const languageDeclarations = (root: XmlElement): XmlElement[] =>
  [...select(root, 'control/languageDeclarations'), ...select(root, 'eagheader/languagedecl')].flatMap(
    descendants,
  );

function declared(root: XmlElement, ...attributes: string[]): string[] {
  return languageDeclarations(root).flatMap((element) =>
    attributes.flatMap((name) => element.attributes[name] ?? []),
  );
}

export function declaredLanguages(root: XmlElement): string[] {
  return distinct(declared(root, 'languageCode', 'langcode').flatMap((code) => findLanguage(code) ?? []));
}

function readLanguages(eag: EagDocument): void {
  const { root } = eag;
  const scripts = declared(root, 'scriptCode', 'scriptcode').filter((code) => /^[A-Z][a-z]{3}$/.test(code));
  const add = (column: 'languages' | 'scripts', code: string): void => {
    if (!eag.found(column).some(({ text }) => text === code))
      eag.put(root, column, code, { item: eag.nextItem(column) });
  };
  for (const element of languageDeclarations(root)) if (!eag.isInternal(element)) eag.take(element);
  for (const tag of declaredLanguages(root)) add('languages', tag);
  for (const code of scripts) add('scripts', code);
}

/** The days of the source's own changes. Who made them is kept with the record, and not shown. */
function revisionDays(eag: EagDocument): string[] {
  const events = eag.select(
    eag.root,
    'control/maintenanceHistory/maintenanceEvent/eventDateTime',
    'eagheader/mainhist/mainevent/date',
  );
  return events.flatMap((event) => {
    if (eag.takeMarked(event)) return [];
    const written = eag.take(event);
    return (event.attributes.standardDateTime ?? event.attributes.normal)?.slice(0, 10) ?? written ?? [];
  });
}

/** ISDIAH 5.6. */
export function readControl(eag: EagDocument): void {
  const { root } = eag;
  eag.takeAllMarked(select(root, 'control/localTypeDeclaration'));
  const status =
    eag.take(select(root, 'control/maintenanceStatus')[0]) ?? select(root, 'eagheader')[0]?.attributes.status;
  eag.put(root, 'status', STATUSES.get(status));
  const agency = eag.select(root, 'control/maintenanceAgency/agencyName');
  eag.readLines(
    'maintainedBy',
    agency.length > 0 ? agency : eag.select(root, 'control/maintenanceAgency/agencyCode'),
  );
  const conventions = eag.select(root, 'control/conventionDeclaration').flatMap((convention) => {
    const parts = eag.select(convention, 'abbreviation', 'citation').flatMap((part) => eag.take(part) ?? []);
    return parts.length > 0 ? [parts.join(': ')] : [];
  });
  eag.put(root, 'rules', conventions.join('\n'), { lang: UNDETERMINED });
  eag.put(root, 'revisionHistory', distinct(revisionDays(eag)).join(', '), { lang: UNDETERMINED });
  readLanguages(eag);
  eag.readProse('sources', eag.select(root, 'control/sources'));
  eag.readProse('maintenanceNotes', eag.select(root, 'archguide/desc/notes'));
}
