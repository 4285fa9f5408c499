import type { Draft, Editable } from '@metroon/model';
import type { ReactElement } from 'react';
import { useSearchParams } from 'wouter';
import { useApi } from '../../desk/use-api';
import type { Content } from '../draft/tidy';
import type { Subject } from '../draft/use-editing';
import { RecordForm } from './record-form';

/** Goes on from the draft that was begun at the same address, on any device. */
export function NewRecordForm({
  subject,
  owner,
}: {
  subject: Omit<Subject, 'draftPath' | 'draft'>;
  owner?: Editable;
}): ReactElement | null {
  const [place] = useSearchParams();
  const draftPath = `/desk/drafts/${subject.kind}?${place}`;
  const { data, isSuccess, isFetchedAfterMount } = useApi<{ draft: Draft<Content> | null }>(draftPath);
  if (!isFetchedAfterMount) return null;
  return (
    <RecordForm subject={{ ...subject, draftPath, draft: isSuccess ? data.draft : null }} owner={owner} />
  );
}
