import type { Contact } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ContactValue } from '../record/contact-value';

/** Only a cell that is one number and nothing else can be dialled. */
function dialled(written: string): string | undefined {
  const number = written.replace(/^(\+[\d\s]+)\(0\)/, '$1').replace(/[\s./()-]/g, '');
  return /^\+?\d{4,15}$/.test(number) ? `tel:${number}` : undefined;
}

function linkOf({ kind, value }: Contact): string | undefined {
  if (kind === 'email') return `mailto:${value.split('@').map(encodeURIComponent).join('@')}`;
  if (kind === 'phone') return dialled(value);
  return kind === 'website' ? value : undefined;
}

export function ContactList({ contacts }: { contacts: Contact[] }): ReactElement | null {
  const { t } = useTranslation('standards');
  if (contacts.length === 0) return null;
  return (
    <ul className="contacts">
      {contacts.map((contact, index) => (
        <li key={index}>
          <span className="muted">{t(`contactKinds.${contact.kind}`)}</span>{' '}
          <ContactValue contact={contact} href={linkOf(contact)} />
        </li>
      ))}
    </ul>
  );
}
