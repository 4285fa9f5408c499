import type { Confirmation, Editable } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi, type ApiError } from './call-api';
import { ConfirmationForm } from './confirmation-form';
import { Loaded } from './controls';
import { EntryEssentials } from './entry-essentials';
import { useApi, useChange } from './use-api';
import { usePage } from '../page/page-context';

/** When an entry was last confirmed, and the way to confirm it. It shows what is published, not the form's draft. */
export function EntryConfirmation({
  stored: { id, record },
}: {
  stored: Editable<'institution'>;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  const { lang } = usePage();
  const [isOpen, setOpen] = useState(false);
  const entry = useApi('GET /institutions/:id', { params: { id }, query: {} }, { enabled: isOpen });
  const confirm = useChange(async (query: Confirmation) => {
    await callApi('POST /desk/institutions/:id/confirmation', { params: { id }, query }).catch(
      (error: ApiError) => {
        if (error.status === 412) void entry.refetch();
        throw error;
      },
    );
    setOpen(false);
  });
  const date =
    record.confirmedOn &&
    new Date(record.confirmedOn).toLocaleDateString(lang, { dateStyle: 'long', timeZone: 'UTC' });
  return (
    <div className="stack">
      <div className="actions centred">
        <button type="button" className="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t('confirm.open')}
        </button>
        <span className="muted" aria-live="polite">
          {date ? t('web:visit.confirmed', { date }) : t('notes.never')}
        </span>
      </div>
      {isOpen && (
        <Loaded query={entry}>
          {(view) => (
            <section className="panel stack">
              <h2>{t('confirm.title')}</h2>
              <p className="muted">{t('confirm.published')}</p>
              <EntryEssentials entry={view} />
              <ConfirmationForm entry={view} confirm={confirm} />
            </section>
          )}
        </Loaded>
      )}
    </div>
  );
}
