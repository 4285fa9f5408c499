import type { Decision, DecisionResult, ProposalView } from '@metroon/model';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, Field } from '../desk/controls';
import { useChange } from '../desk/use-api';

export interface Decided extends DecisionResult {
  proposal: ProposalView;
  approved: boolean;
}

export const isSubmission = ({ type }: ProposalView): boolean => type === 'change' || type === 'removal';

/** `onDecided` is called before the item leaves the queue. */
export function DecisionForm({
  proposal,
  onDecided,
}: {
  proposal: ProposalView;
  onDecided: (decided: Decided) => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  const box = useRef<HTMLTextAreaElement>(null);
  const [lacksComment, setLacksComment] = useState(false);
  const decide = useChange(async (decision: Decision) => {
    const result = await callApi('POST /desk/proposals/:id/decision', {
      params: { id: proposal.id },
      body: decision,
    });
    onDecided({ ...result, proposal, approved: decision.approve });
  });
  const send = (approve: boolean): void => {
    const comment = box.current?.value.trim() || undefined;
    const lacks = !approve && !comment && isSubmission(proposal);
    setLacksComment(lacks);
    if (lacks) box.current?.focus();
    else decide.mutate({ approve, comment });
  };
  return (
    <div className="stack decision">
      {proposal.type !== 'change' && <p className="muted">{t(`queue.effects.${proposal.type}`)}</p>}
      <Field label={t('queue.comment')}>
        {(attributes) => <textarea {...attributes} ref={box} dir="auto" rows={2} maxLength={5000} />}
      </Field>
      {lacksComment && (
        <p className="failure" role="alert">
          {t('queue.needsComment')}
        </p>
      )}
      <Failure error={decide.error} />
      <p className="actions">
        <button className="button primary" disabled={decide.isPending} onClick={() => send(true)}>
          {t(proposal.type === 'correction' ? 'queue.done' : 'queue.approve')}
        </button>
        <button className="button" disabled={decide.isPending} onClick={() => send(false)}>
          {t(isSubmission(proposal) ? 'queue.return' : 'queue.decline')}
        </button>
      </p>
    </div>
  );
}
