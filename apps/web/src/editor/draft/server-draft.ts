import type { Draft, RecordKind } from '@metroon/model';
import { callApi } from '../../desk/call-api';

/** The draft of a stored record goes by its `id`, and that of a new one by the query of the page where it was begun. */
export interface DraftAddress {
  kind: RecordKind;
  id?: string;
  pageQuery?: string;
}

export function putServerDraft({ kind, id, pageQuery }: DraftAddress, body: Draft): Promise<void> {
  return id
    ? callApi('PUT /desk/drafts/:kind/:id', { params: { kind, id }, body })
    : callApi('PUT /desk/drafts/:kind', { params: { kind }, pageQuery, body });
}

export function removeServerDraft({ kind, id, pageQuery }: DraftAddress): Promise<void> {
  return id
    ? callApi('DELETE /desk/drafts/:kind/:id', { params: { kind, id } })
    : callApi('DELETE /desk/drafts/:kind', { params: { kind }, pageQuery });
}
