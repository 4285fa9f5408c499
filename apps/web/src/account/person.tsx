import type { AccountChange, AccountView } from '@metroon/model';
import { useId, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure } from '../desk/controls';
import { DeliveryLine } from '../desk/delivery-line';
import { Form } from '../desk/form';
import { useChange } from '../desk/use-api';
import { GrantFields, grantOf, type GrantChoice } from './grant-fields';
import { GrantLine } from './grant-line';
import { IssuedLinkNotice } from './issued-link';
import { PersonalData } from './personal-data';

function Management({ account }: { account: AccountView }): ReactElement {
  const { t } = useTranslation('desk');
  const { id, active } = account;
  const [choice, setChoice] = useState<GrantChoice>(account);
  const change = useChange((wanted: AccountChange) =>
    callApi('PUT /accounts/:id', { params: { id }, body: wanted }),
  );
  const issue = useChange(() => callApi('POST /accounts/:id/link', { params: { id } }));
  return (
    <Form onSend={() => change.mutate({ ...grantOf(choice), active })}>
      <GrantFields
        choice={choice}
        onChange={(next) => {
          change.reset();
          setChoice(next);
        }}
      />
      <Failure error={change.error ?? issue.error} />
      <p className="actions centred">
        <button className="button primary">{t('common.save')}</button>
        {active && (
          <button type="button" className="button" disabled={issue.isPending} onClick={() => issue.mutate()}>
            {t(account.accepted ? 'people.resetLink' : 'people.inviteAgain')}
          </button>
        )}
        <button
          type="button"
          className="button"
          onClick={() => change.mutate({ ...grantOf(account), active: !active })}
        >
          {t(active ? 'people.deactivate' : 'people.reactivate')}
        </button>
        <span role="status">{change.isSuccess && t('common.saved')}</span>
      </p>
      {active && issue.data && <IssuedLinkNotice issued={issue.data} />}
      <PersonalData account={account} />
    </Form>
  );
}

export function Person({ account, isMe }: { account: AccountView; isMe: boolean }): ReactElement {
  const { t } = useTranslation('desk');
  const [isOpen, setOpen] = useState(false);
  const id = useId();
  const { name, email, active, accepted, mail, removedInstitutions = [] } = account;
  return (
    <li className="stack">
      <div className="desk-row">
        <div>
          <p id={id} className="actions centred">
            <strong>
              <bdi>{name ?? email}</bdi>
            </strong>
            {name && <bdi className="muted">{email}</bdi>}
            {!active && <span className="tag tag-sample">{t('people.inactive')}</span>}
            {active && !accepted && <span className="tag">{t('people.invited')}</span>}
          </p>
          <GrantLine account={account} />
          {removedInstitutions.map((one) => (
            <p key={one.id} className="muted">
              {t('people.removed', { name: one.name.text })}
            </p>
          ))}
          {active && mail && (mail.state !== 'sent' || !accepted) && <DeliveryLine mail={mail} />}
        </div>
        {!isMe && (
          <button
            className="button"
            aria-expanded={isOpen}
            aria-describedby={id}
            onClick={() => setOpen(!isOpen)}
          >
            {t('people.manage')}
          </button>
        )}
      </div>
      {isOpen && <Management account={account} />}
    </li>
  );
}
