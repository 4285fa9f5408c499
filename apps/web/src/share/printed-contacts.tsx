import type { Contact } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ContactValue } from '../record/contact-value';
import { PrintedFact } from './printed-document';

/** Prints each number or address in full, because paper has no links. */
export function PrintedContacts({ contacts }: { contacts: Contact[] }): ReactElement {
  const { t } = useTranslation('standards');
  return (
    <>
      {Array.from(
        Map.groupBy(contacts, ({ kind }) => kind),
        ([kind, some]) => (
          <PrintedFact
            key={kind}
            label={t(`contactKinds.${kind}`)}
            values={some.map((contact) => (
              <ContactValue contact={contact} />
            ))}
          />
        ),
      )}
    </>
  );
}
