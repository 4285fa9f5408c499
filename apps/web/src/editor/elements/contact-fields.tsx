import { showText } from '@metroon/language';
import { CONTACT_KINDS, withChangedItem, type Contact, type ContactPerson, type Site } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../../page/page-context';
import { choiceOf } from '../fields/choice-fields';
import type { ControlProps } from '../fields/control';
import { Within } from '../fields/fault-context';
import { listOf } from '../fields/list-field';
import { groupOf, Parts } from '../fields/parts';
import { AddressField, CheckField, StringField } from '../fields/plain-fields';
import { TextField } from '../fields/text-field';
import { NAME } from './shared-parts';

const KindField = choiceOf('contactKinds', CONTACT_KINDS, 'required');

function ContactField(props: ControlProps<Contact>): ReactElement {
  const kind = props.value?.kind ?? 'phone';
  return (
    <Parts<Contact>
      {...props}
      parts={[
        ['kind', KindField, 'editor:fields.kind'],
        ['value', kind === 'website' ? AddressField : StringField, `standards:contactKinds.${kind}`],
        ['public', CheckField, 'editor:fields.public'],
        ['label', TextField, 'standards:isad.notes'],
      ]}
    />
  );
}

const ContactsField = listOf(ContactField, { kind: 'phone', public: true });

export const ContactPersonsField = listOf(
  groupOf<ContactPerson>([
    NAME,
    ['role', TextField, 'editor:fields.role'],
    ['public', CheckField, 'editor:fields.public'],
    ['contacts', ContactsField, 'standards:isdiah.contacts'],
  ]),
  { contacts: [], public: false },
);

/** Contacts belong to a site, so an institution that has none gets one with its first contact. */
export function SiteContactsField({ label, value = [], onChange }: ControlProps<Site[]>): ReactElement {
  const { t } = useTranslation('standards');
  const { lang } = usePage();
  const sites: Site[] = value.length > 0 ? value : [{ kind: 'visiting', contacts: [] }];
  const nameOf = ({ name, street, city, kind }: Site): string => {
    const text = name ?? street ?? city;
    return text ? showText(text, lang).text : t(`siteKinds.${kind}`);
  };
  return (
    <>
      {sites.map((site, index) => (
        <Within key={index} path={[index, 'contacts']}>
          <ContactsField
            label={sites.length > 1 ? nameOf(site) : label}
            bare={sites.length === 1}
            value={site.contacts}
            onChange={(contacts = []) => onChange(withChangedItem(sites, index, { ...site, contacts }))}
          />
        </Within>
      ))}
    </>
  );
}
