import type { Editable, RecordAddress } from '@metroon/model';
import type { ReactElement } from 'react';
import { Loaded } from '../desk/controls';
import { useApi } from '../desk/use-api';
import type { Subject } from './draft/use-editing';
import { RecordForm } from './form/record-form';
import { RecordHeader } from './form/record-header';
import { NoRecord } from './no-record';
import { useRecordAddress } from './record-paths';

function subjectOf(stored: Editable): Subject {
  const { kind, id, draft, waiting } = stored;
  return {
    kind,
    key: id,
    record: (waiting ?? stored).record,
    draftAddress: { kind, id },
    opened: { draft, created: [] },
    stored,
  };
}

function StoredRecord({ address }: { address: RecordAddress }): ReactElement {
  const query = useApi('GET /desk/records/:kind/:id', { params: address });
  return (
    <Loaded query={query}>
      {(stored) => (
        <div className="stack">
          <RecordHeader stored={stored} />
          {/* An answer cached on an earlier visit may hold an outdated draft, so wait for a fresh one. */}
          {query.isFetchedAfterMount && stored.state !== 'removed' && (
            <RecordForm subject={subjectOf(stored)} />
          )}
        </div>
      )}
    </Loaded>
  );
}

export function RecordPage(): ReactElement {
  const address = useRecordAddress();
  return address ? <StoredRecord address={address} /> : <NoRecord />;
}
