import { z } from 'zod';
import type { FieldChange } from '../editing/field-changes';
import { versionSchema, type Exposure } from './desk-views';

/** What a restore does only when asked. */
export const RESTORE_EXTRAS = ['publish', 'privacy', 'place', 'notices'] as const;

export const restoreSchema = versionSchema.extend({
  also: z.array(z.enum(RESTORE_EXTRAS)).default([]).meta({
    description:
      '`publish`: publish it although it is a draft. `privacy`, `place`, `notices`: take these from the earlier version too.',
  }),
  currentVersion: z.number().int().optional().meta({
    description: 'The latest version that you have seen. If there is a later one, the answer is 412.',
  }),
  previewDigest: z.string().max(100).optional().meta({
    description: 'The `digest` of the preview. If the restore would now do anything else, the answer is 412.',
  }),
});

export type RestoreExtra = (typeof RESTORE_EXTRAS)[number];
export type RestoreRequest = z.infer<typeof restoreSchema>;

export interface RestorePreview {
  currentVersion: number;
  digest: string;
  /** From the current version to the result. */
  changes: FieldChange[];
  /** Null if nothing hidden becomes public. */
  exposure: Exposure | null;
  /** The extras that make a difference to this restore. */
  offers: RestoreExtra[];
  staysDraft: boolean;
  needsReview: boolean;
}
