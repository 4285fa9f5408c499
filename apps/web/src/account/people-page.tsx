import type { AccountView } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'wouter';
import { InputField, Loaded } from '../desk/controls';
import { DELIVERY_REFRESH_MS } from '../desk/delivery-line';
import { useApi, useSession } from '../desk/use-api';
import { InvitationForm } from './invitation-form';
import { Person } from './person';
import { useScopeNames } from './use-scope-names';

const PAGE_SIZE = 50;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function People({ accounts }: { accounts: AccountView[] }): ReactElement {
  const { t } = useTranslation('desk');
  const [search, setSearch] = useSearchParams();
  const [q, setQ] = useState(search.get('q') ?? '');
  const [shown, setShown] = useState(PAGE_SIZE);
  const me = useSession()?.account;
  const names = useScopeNames(accounts);
  const words = plain(q).split(/\s+/);
  const found = accounts.filter((account) => {
    const { name, email, role } = account;
    const text = plain([name, email, t(`roles.${role}`), ...names.of(account)].join(' '));
    return words.every((word) => text.includes(word));
  });
  const filter = (text: string): void => {
    setQ(text);
    setSearch(text ? { q: text } : {}, { replace: true });
  };
  if (accounts.length === 0) return <p className="notice">{t('people.none')}</p>;
  return (
    <div className="stack">
      <InputField
        label={t('people.filter')}
        type="search"
        dir="auto"
        value={q}
        onChange={(event) => filter(event.target.value)}
      />
      {found.length === 0 && <p role="status">{t('common.noMatch')}</p>}
      <ul className="desk-rows">
        {found.slice(0, shown).map((account) => (
          <Person key={account.id} account={account} isMe={account.id === me?.id} />
        ))}
      </ul>
      {found.length > shown && (
        <p>
          <button className="button" onClick={() => setShown(shown + PAGE_SIZE)}>
            {t('web:results.more')}
          </button>
        </p>
      )}
    </div>
  );
}

export function PeoplePage(): ReactElement {
  const { t } = useTranslation('desk');
  const accounts = useApi(
    'GET /accounts',
    {},
    {
      refetchInterval: ({ state }) =>
        state.data?.items.some(({ mail }) => mail?.state === 'waiting') ? DELIVERY_REFRESH_MS : false,
    },
  );
  return (
    <div className="stack">
      <h1>{t('people.title')}</h1>
      <div className="desk-split">
        <InvitationForm />
        <Loaded query={accounts}>{({ items }) => <People accounts={items} />}</Loaded>
      </div>
    </div>
  );
}
