import type { Contact } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { PrintedFact } from './printed-document';

/** Paper needs the number or the address itself, where a page links its label. */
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
            values={some.map(({ value }) => (
              <bdi dir="ltr">{value}</bdi>
            ))}
          />
        ),
      )}
    </>
  );
}
