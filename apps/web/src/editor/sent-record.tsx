import type { ProposalView, RecordAddress, RecordContent, RecordKind } from '@metroon/model';
import type { ReactElement } from 'react';
import { Redirect } from 'wouter';
import { Loaded } from '../desk/controls';
import { useApi } from '../desk/use-api';
import { Shown } from '../page/shown';
import { NewRecordForm } from './form/new-record-form';
import { NoRecord } from './no-record';
import { editorPath } from './record-paths';

function Resubmission({
  proposal: { id, kind, name, comment, waiting },
  record,
}: {
  proposal: ProposalView;
  record: RecordContent[RecordKind];
}): ReactElement {
  const origin = waiting
    ? { key: `waiting.${waiting.recordId}`, submissionId: id }
    : { key: `returned.${id}`, returnedId: id };
  const maintainerId = 'scopes' in record ? record.scopes[0]?.replace('holder:', '') : undefined;
  const { parentId, holderId = maintainerId } = 'parentId' in record ? record : { parentId: null };
  const ownerId = parentId ?? holderId ?? '';
  const owner = useApi(
    'GET /desk/records/:kind/:id',
    { params: { kind: parentId ? 'description' : 'institution', id: ownerId } },
    { enabled: ownerId !== '' },
  );
  return (
    <div className="stack">
      <h1>
        <Shown text={name} />
      </h1>
      {comment && <blockquote dir="auto">{comment}</blockquote>}
      <NewRecordForm
        key={origin.key}
        subject={{ ...origin, kind, record, maintainerId }}
        owner={owner.data}
      />
    </div>
  );
}

export function ReturnedRecord({ id }: { id: string }): ReactElement {
  return (
    <Loaded query={useApi('GET /desk/proposals', { query: { state: 'closed' } })}>
      {({ items }) => {
        const proposal = items.find((one) => one.id === id);
        return proposal?.returned ? (
          <Resubmission proposal={proposal} record={proposal.returned} />
        ) : (
          <NoRecord />
        );
      }}
    </Loaded>
  );
}

/** A new record that waits for review. Once it is approved, this redirects to its own form. */
export function WaitingRecord(address: RecordAddress): ReactElement {
  return (
    <Loaded query={useApi('GET /desk/proposals', { query: { record: address.id } })}>
      {({ items: [proposal] }) =>
        proposal?.waiting ? (
          <Resubmission proposal={proposal} record={proposal.waiting.record} />
        ) : (
          <Redirect to={editorPath(address)} replace />
        )
      }
    </Loaded>
  );
}
