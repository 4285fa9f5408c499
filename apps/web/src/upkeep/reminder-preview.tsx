import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Loaded } from '../desk/controls';
import { useApi, useSession } from '../desk/use-api';
import { languageAttributes, Shown } from '../page/shown';

/** Who would get a reminder and what it says. `onSend` gets the digest of the recipients that were shown. */
export function ReminderPreview({
  isBusy,
  onSend,
}: {
  isBusy: boolean;
  onSend: (digest: string) => void;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  const [cursor, setCursor] = useState(0);
  const preview = useApi('GET /desk/reminders/preview', { query: { cursor } });
  const hasMail = useSession()?.offers.mail;
  return (
    <Loaded query={preview}>
      {({ total, items, next, mails, unmailed, texts, digest }) => (
        <>
          <h3>{t('reminders.recipients')}</h3>
          <p>{t('reminders.counts', { mails, unmailed })}</p>
          <ul className="upkeep-list reminder-recipients" tabIndex={0} aria-label={t('reminders.recipients')}>
            {items.map(({ id, name, addresses }) => (
              <li key={id}>
                <Shown text={name} />
                <div className="muted">
                  <bdi>{addresses.join(', ') || t('reminders.byHand')}</bdi>
                </div>
              </li>
            ))}
          </ul>
          {total > items.length && (
            <div className="actions centred">
              <span className="muted">{t('import.excerpt', { shown: items.length, total })}</span>
              <button className="button" onClick={() => setCursor(Number(next))}>
                {t(next === null ? 'web:results.first' : 'web:results.next')}
              </button>
            </div>
          )}
          {texts.length > 0 && <h3>{t('reminders.text')}</h3>}
          {texts.map(({ lang, subject, body }, index) => (
            <details
              key={lang}
              className="panel reminder-text"
              open={index === 0}
              {...languageAttributes({ text: subject, lang })}
            >
              <summary>{subject}</summary>
              <p>{body}</p>
            </details>
          ))}
          <div className="actions">
            <button
              className="button primary"
              disabled={total === 0 || isBusy}
              onClick={() => onSend(digest)}
            >
              {t(hasMail ? 'reminders.send' : 'reminders.make')}
            </button>
          </div>
        </>
      )}
    </Loaded>
  );
}
