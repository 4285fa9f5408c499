import type { Editable } from '@metroon/model';
import type { ReactElement } from 'react';
import { Loaded } from '../desk/controls';
import { useApi } from '../desk/use-api';
import type { Subject } from './draft/use-editing';
import { RecordForm } from './form/record-form';
import { RecordHeader } from './form/record-header';
import { NoRecord } from './no-record';
import { recordPath, useRecordAddress } from './record-paths';

function subjectOf(stored: Editable): Subject {
  const { kind, id, draft, waiting } = stored;
  return {
    kind,
    key: id,
    record: (waiting ?? stored).record,
    draftPath: `/desk/drafts/${kind}/${id}`,
    draft,
    stored,
  };
}

export function RecordPage(): ReactElement {
  const address = useRecordAddress();
  const query = useApi<Editable>(address ? recordPath(address.kind, address.id) : '', address !== undefined);
  if (!address) return <NoRecord />;
  return (
    <Loaded query={query}>
      {(stored) => (
        <div className="stack">
          <RecordHeader stored={stored} />
          {/* A reading kept from an earlier visit would bring an outdated draft. */}
          {query.isFetchedAfterMount && stored.state !== 'removed' && (
            <RecordForm subject={subjectOf(stored)} />
          )}
        </div>
      )}
    </Loaded>
  );
}
