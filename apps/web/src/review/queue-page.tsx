import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'wouter';
import { Loaded } from '../desk/controls';
import { CopyField } from '../desk/copy-field';
import { Pager } from '../desk/pager';
import { useApi } from '../desk/use-api';
import { Shown } from '../page/shown';
import { isSubmission, type Decided } from './decision-form';
import { Proposal } from './proposal';
import { QueueTabs } from './queue-tabs';

const PAGE_SIZE = 20;

const takeFocus = (element: HTMLElement | null): void => element?.focus();

function Outcome({ decided: { proposal, approved, recordId, link } }: { decided: Decided }): ReactElement {
  const { t } = useTranslation('desk');
  const refusal = isSubmission(proposal) ? 'returned' : 'declined';
  const name = <Shown text={proposal.name} />;
  return (
    <>
      <p className="success" tabIndex={-1} ref={link ? undefined : takeFocus}>
        {t(`queue.states.${approved ? 'approved' : refusal}`)} ·{' '}
        {recordId ? <Link href={`/records/${proposal.kind}/${recordId}`}>{name}</Link> : name}
      </p>
      {link && (
        <CopyField
          label={t('people.link', { email: proposal.sender.email })}
          help={t('people.linkHelp')}
          value={link}
        />
      )}
    </>
  );
}

function Queue({ state }: { state: 'open' | 'closed' }): ReactElement {
  const { t } = useTranslation('desk');
  const cursor = Number(useSearchParams()[0].get('cursor')) || 0;
  const proposals = useApi('GET /desk/proposals', { query: { state, cursor, limit: PAGE_SIZE } });
  const [outcomes, setOutcomes] = useState<Decided[]>([]);
  // An outcome with an invitation link stays after later decisions, because the link cannot be shown again.
  const note = (decided: Decided): void =>
    setOutcomes((earlier) => [...earlier.filter(({ link }) => link), decided]);
  return (
    <>
      {outcomes.map((decided) => (
        <Outcome key={decided.proposal.id} decided={decided} />
      ))}
      <Loaded query={proposals}>
        {({ total, items, next }) => (
          <>
            {total === 0 && <p className="muted">{t(`queue.empty.${state}`)}</p>}
            {total > items.length && (
              <p className="muted">{t('upkeep:import.excerpt', { shown: items.length, total })}</p>
            )}
            {items.map((proposal) => (
              <Proposal key={proposal.id} proposal={proposal} onDecided={note} />
            ))}
            <Pager next={next} />
          </>
        )}
      </Loaded>
    </>
  );
}

export function QueuePage(): ReactElement {
  const state = useSearchParams()[0].get('state') === 'closed' ? 'closed' : 'open';
  return (
    <div className="stack desk-column-wide">
      <QueueTabs current={state} />
      <Queue key={state} state={state} />
    </div>
  );
}
