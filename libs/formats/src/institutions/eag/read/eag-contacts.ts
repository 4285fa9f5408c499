import type { ContactKind } from '@metroon/model';
import { select, type XmlElement } from '../../../xml/xml-tree';
import { parseContacts } from '../../contacts';
import type { EagDocument } from './eag-document';

const CONTACT_ELEMENTS: Record<string, ContactKind> = {
  telephone: 'phone',
  fax: 'fax',
  email: 'email',
  webpage: 'website',
};

/** The contacts of the site that is being read, or else of the contact person with the number `person`. */
export function readContacts(eag: EagDocument, owner: XmlElement, person?: number): void {
  for (const [name, kind] of Object.entries(CONTACT_ELEMENTS)) {
    const column = person === undefined ? kind : 'personContacts';
    const seen = new Set<string>();
    for (const element of select(owner, name)) {
      if (eag.takeMarked(element)) continue;
      const words = eag.take(element);
      const written = element.attributes.href || words;
      if (!written) continue;
      const { values } = parseContacts(kind, written);
      if (values.length === 0) eag.refuse(element, `badContact.${kind}`, written);
      const isLabelled = kind === 'website' && words && parseContacts(kind, words).values.length === 0;
      const label = isLabelled ? eag.take(element) : undefined;
      for (const value of values) {
        if (seen.has(value)) continue;
        seen.add(value);
        const item = eag.nextItem(column);
        eag.put(element, column, value, { item, internal: eag.isInternal(element) });
        eag.put(element, person === undefined ? `${kind}Label` : 'personContactLabels', label, { item });
        if (person === undefined) continue;
        eag.put(element, 'personContactKinds', kind, { item });
        eag.put(element, 'personContactOwners', String(person + 1), { item });
      }
    }
  }
}

/** EAG 0.2 names who is in charge. EAG 2012 gives a contact for the reading room, with or without a name. */
export function readContactPersons(eag: EagDocument, repository: XmlElement): void {
  for (const element of [
    ...select(repository, 'resprepositor'),
    ...select(repository, 'services/searchroom/contact'),
  ]) {
    const parts = eag.select(element, 'nameEntry', 'firstname', 'surnames');
    if (parts.length === 0) continue;
    const item = eag.nextItem('contactPerson', element);
    const name = parts.flatMap((part) => eag.take(part) ?? []).join(' ');
    eag.put(element, 'contactPerson', name, { item, lang: eag.lang });
    eag.readLines('contactRole', eag.select(element, 'charge'), item);
    if (eag.has('contactPerson', item) || eag.has('contactRole', item)) readContacts(eag, element, item);
  }
}
