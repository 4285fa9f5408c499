import type { Editable } from '@metroon/model';
import type { ReactElement } from 'react';
import { useSearchParams } from 'wouter';
import { useApi } from '../../desk/use-api';
import type { Subject } from '../draft/use-editing';
import { RecordForm } from './record-form';

/** Goes on from the draft that was begun at the same address, on any device. */
export function NewRecordForm({
  subject,
  owner,
}: {
  subject: Omit<Subject, 'draftAddress' | 'draft'>;
  owner?: Editable;
}): ReactElement | null {
  const [place] = useSearchParams();
  const { kind } = subject;
  const pageQuery = place.toString();
  const { data, isSuccess, isFetchedAfterMount } = useApi('GET /desk/drafts/:kind', {
    params: { kind },
    pageQuery,
  });
  if (!isFetchedAfterMount) return null;
  return (
    <RecordForm
      subject={{ ...subject, draftAddress: { kind, pageQuery }, draft: isSuccess ? data.draft : null }}
      owner={owner}
    />
  );
}
