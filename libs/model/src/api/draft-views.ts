import { z } from 'zod';
import type { Draft } from '../editing/draft';

const content = z.looseObject({});
const label = z.string().min(1).max(64);

/** Where a new record was begun. Each place has one draft. */
export const newDraftQuerySchema = z.object({
  parent: z.string().max(40).optional(),
  institution: z.string().max(40).optional(),
  returned: z.string().max(40).optional().meta({ description: 'The submission that it starts from.' }),
  waiting: z.string().max(40).optional().meta({ description: 'The new record that waits for review.' }),
});
export const newDraftReadingSchema = newDraftQuerySchema.extend({
  ids: z.string().max(1000).optional().meta({
    description: 'Ids of drafts, separated by commas. `created` lists those that have become records.',
  }),
});
export const draftSchema = z.object({
  version: z.number().int(),
  base: content,
  record: content,
  id: label.optional().meta({ description: 'For a new record: drafts with one id make only one record.' }),
  writer: label.optional().meta({ description: 'A random name for the open page that wrote it.' }),
});
export const draftSaveSchema = draftSchema.extend({
  follows: label.nullable().optional().meta({
    description:
      'The `tag` of the draft that this one replaces, or null if there was none. The answer is then the new `tag`, or 412 if another draft is stored.',
  }),
});
/** Names one version of a draft: that with this `tag`, or any that this `writer` has stored. */
export const draftReferenceSchema = z.object({ tag: label.optional(), writer: label.optional() });

export type NewDraftQuery = z.infer<typeof newDraftQuerySchema>;
export type NewDraftReading = z.infer<typeof newDraftReadingSchema>;
export type DraftSave = z.infer<typeof draftSaveSchema>;
export type DraftReference = z.infer<typeof draftReferenceSchema>;

/** What a new record's draft has become. */
export interface CreatedRecord {
  draftId: string;
  recordId: string;
  /** Set until the record is approved. */
  submission?: { id: string; state: 'open' | 'returned' };
}

export interface DraftReading {
  draft: Draft | null;
  created: CreatedRecord[];
}
