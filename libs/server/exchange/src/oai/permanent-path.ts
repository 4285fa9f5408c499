import type { RecordKind } from '@metroon/model';

const FOLDERS = { institution: 'institutions', description: 'descriptions', authority: 'authorities' };

/** A record's address in no language. It also ends its OAI identifier and its address in the API. */
export const permanentPath = ({ kind, id }: { kind: RecordKind; id: string }): string =>
  `${FOLDERS[kind]}/${id}`;
