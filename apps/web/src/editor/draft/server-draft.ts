import {
  routeUrl,
  type DraftReading,
  type DraftReference,
  type DraftSave,
  type RecordKind,
} from '@metroon/model';
import type { QueryClient } from '@tanstack/react-query';
import { callApi } from '../../desk/call-api';

/** The draft of a stored record goes by its `id`, and that of a new one by the query of the page where it was begun. */
export interface DraftAddress {
  kind: RecordKind;
  id?: string;
  pageQuery?: string;
}

export interface ServerDraft {
  /** `ids` are the drafts of which to ask whether they have become records. */
  read: (ids: string[]) => Promise<DraftReading>;
  /** Resolves to the new tag. */
  put: (draft: DraftSave) => Promise<string | undefined>;
  remove: (reference: DraftReference) => Promise<void>;
}

export function serverDraft({ kind, id, pageQuery }: DraftAddress, queries: QueryClient): ServerDraft {
  if (!id) {
    const place = { params: { kind }, pageQuery };
    return {
      read: (ids) => callApi('GET /desk/drafts/:kind', { ...place, query: { ids: ids.join() } }),
      put: async (body) => (await callApi('PUT /desk/drafts/:kind', { ...place, body }))?.tag,
      remove: (query) => callApi('DELETE /desk/drafts/:kind', { ...place, query }),
    };
  }
  const params = { kind, id };
  return {
    async read() {
      const stored = await callApi('GET /desk/records/:kind/:id', { params });
      // The draft may have been made from a later version than the page has.
      queries.setQueryData([routeUrl('GET /desk/records/:kind/:id', { params })], stored);
      return { draft: stored.draft, created: [] };
    },
    put: async (body) => (await callApi('PUT /desk/drafts/:kind/:id', { params, body }))?.tag,
    remove: (query) => callApi('DELETE /desk/drafts/:kind/:id', { params, query }),
  };
}
