import type { PublicationHistory } from '@metroon/model';

/** What the public may see of a record, as publishing last wrote it. */
export interface Published<Content> {
  id: string;
  version: number;
  record: Content;
  sample: boolean;
  createdAt: Date;
  revisedAt: Date | null;
}

/** A record on its way to the public. */
export type Publishing<Content> = Pick<Published<Content>, 'id' | 'version' | 'record'>;

export function historyOf({ createdAt, revisedAt }: Published<unknown>): PublicationHistory {
  return { createdAt: createdAt.toISOString(), revisedAt: revisedAt?.toISOString() ?? null };
}
