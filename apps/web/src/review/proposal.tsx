import type { ProposalView } from '@metroon/model';
import { useId, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { Changes } from '../desk/changes';
import { Day } from '../desk/day';
import { DeliveryLine } from '../desk/delivery-line';
import { ExistingAccountNotice } from '../desk/existing-account';
import { Joined, Shown } from '../page/shown';
import { DecisionForm, isSubmission, type Decided } from './decision-form';

export function Proposal({
  proposal,
  onDecided,
}: {
  proposal: ProposalView;
  onDecided: (decided: Decided) => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  const id = useId();
  const { type, state, kind, recordId, name, sender, message, changes, comment, mayDecide, waiting } =
    proposal;
  const reopening = waiting ? `waiting=${waiting.recordId}` : proposal.returned && `returned=${proposal.id}`;
  const isToDecide = state === 'open' && mayDecide;
  const outcome = state === 'returned' && !isSubmission(proposal) ? 'declined' : state;
  return (
    <article className="stack panel proposal" aria-labelledby={id}>
      <header>
        <p className="tags">
          <span className="tag tag-plain">{t(`queue.types.${type}`)}</span>
          {!isToDecide && (
            <span className={state === 'returned' ? 'tag tag-sample' : 'tag'}>
              {t(`queue.states.${outcome}`)}
            </span>
          )}
        </p>
        <h2 id={id}>
          {recordId ? (
            <Link href={`/records/${kind}/${recordId}`}>
              <Shown text={name} />
            </Link>
          ) : (
            <Shown text={name} />
          )}
        </h2>
        <p className="muted">
          <Joined
            parts={[
              sender.name && <bdi>{sender.name}</bdi>,
              sender.email ? <bdi>{sender.email}</bdi> : !sender.name && t('queue.anonymous'),
              <Day of={proposal.createdAt} />,
            ]}
          />
        </p>
      </header>
      {message && <blockquote dir="auto">{message}</blockquote>}
      {changes.length > 0 && <Changes kind={kind} changes={changes} />}
      {comment && (
        <div>
          <p className="muted">{t('queue.comment')}</p>
          <blockquote dir="auto">{comment}</blockquote>
        </div>
      )}
      {reopening && (
        <p>
          <Link className="button" href={`/new/${kind}?${reopening}`}>
            {t('web:contribute.edit')}
          </Link>
        </p>
      )}
      {proposal.mail && <DeliveryLine mail={proposal.mail} />}
      {proposal.existingAccount && <ExistingAccountNotice account={proposal.existingAccount} />}
      {isToDecide && <DecisionForm proposal={proposal} onDecided={onDecided} />}
    </article>
  );
}
