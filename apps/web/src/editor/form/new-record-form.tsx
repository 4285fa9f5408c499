import type { Editable } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useSearchParams } from 'wouter';
import { useApi, useSession } from '../../desk/use-api';
import { deviceKeyOf } from '../draft/handover';
import { readDeviceCopies } from '../draft/local-draft';
import type { Subject } from '../draft/use-editing';
import { RecordForm } from './record-form';

/** Goes on from the draft that was begun at the same address, on any device. */
export function NewRecordForm({
  subject,
  owner,
}: {
  subject: Omit<Subject, 'draftAddress' | 'opened'>;
  owner?: Editable;
}): ReactElement | null {
  const [place] = useSearchParams();
  const { kind } = subject;
  const pageQuery = place.toString();
  const deviceKey = deviceKeyOf(useSession()?.account?.id, kind, subject.key);
  const [ids] = useState(() => readDeviceCopies(deviceKey).flatMap(({ draft }) => draft.id ?? []));
  const { data, isSuccess, isFetchedAfterMount } = useApi('GET /desk/drafts/:kind', {
    params: { kind },
    pageQuery,
    query: { ids: ids.join() },
  });
  if (!isFetchedAfterMount) return null;
  return (
    <RecordForm
      subject={{
        ...subject,
        draftAddress: { kind, pageQuery },
        opened: isSuccess ? data : { draft: null, created: [] },
      }}
      owner={owner}
    />
  );
}
