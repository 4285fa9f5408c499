import { recordAddressSchema, type RecordAddress, type RecordKind } from '@metroon/model';
import { useParams } from 'wouter';

/** In the API. */
export const recordPath = (kind: RecordKind, id?: string): string =>
  `/desk/records/${kind}${id ? `/${id}` : ''}`;

/** Among the desk's pages. */
export const editorPath = ({ kind, id }: RecordAddress): string => `/records/${kind}/${id}`;

/** The record that the page's address names. The id is empty on the page of a new one. */
export function useRecordAddress(): RecordAddress | undefined {
  const { kind, id = '' } = useParams();
  return recordAddressSchema.safeParse({ kind, id: encodeURIComponent(id) }).data;
}
