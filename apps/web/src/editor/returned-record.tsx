import type { Editable, ItemList, ProposalView } from '@metroon/model';
import type { ReactElement } from 'react';
import { Loaded } from '../desk/controls';
import { useApi } from '../desk/use-api';
import { Shown } from '../page/shown';
import { NewRecordForm } from './form/new-record-form';
import { NoRecord } from './no-record';
import { recordPath } from './record-paths';

function Resubmission({ id, kind, name, comment, returned: record }: Required<ProposalView>): ReactElement {
  const maintainerId = 'scopes' in record ? record.scopes[0]?.replace('holder:', '') : undefined;
  const { parentId, holderId = maintainerId } = 'parentId' in record ? record : { parentId: null };
  const owner = useApi<Editable>(
    parentId ? recordPath('description', parentId) : recordPath('institution', holderId),
  );
  return (
    <div className="stack">
      <h1>
        <Shown text={name} />
      </h1>
      <blockquote dir="auto">{comment}</blockquote>
      <NewRecordForm subject={{ kind, key: `returned.${id}`, record, maintainerId }} owner={owner.data} />
    </div>
  );
}

export function ReturnedRecord({ id }: { id: string }): ReactElement {
  return (
    <Loaded query={useApi<ItemList<ProposalView>>('/desk/proposals?state=closed')}>
      {({ items }) => {
        const proposal = items.find((one) => one.id === id);
        return proposal?.returned ? (
          <Resubmission {...proposal} returned={proposal.returned} />
        ) : (
          <NoRecord />
        );
      }}
    </Loaded>
  );
}
