import { recordAddressSchema, type RecordAddress } from '@metroon/model';
import { useParams } from 'wouter';

/** The address of a record's form, among the desk's pages. */
export const editorPath = ({ kind, id }: RecordAddress): string =>
  `/records/${kind}/${encodeURIComponent(id)}`;

/** The record that the page's address names. The id is empty on the page of a new one. */
export function useRecordAddress(): RecordAddress | undefined {
  const { kind, id = '' } = useParams();
  return recordAddressSchema.safeParse({ kind, id }).data;
}
