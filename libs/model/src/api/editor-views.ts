import { z } from 'zod';
import type { Term } from './links';

export const previewRequestSchema = z.object({
  id: z.string().max(40).optional().meta({ description: 'Absent for a new record.' }),
  record: z.looseObject({}),
});

export type PreviewRequest = z.infer<typeof previewRequestSchema>;

export interface Preview {
  html: string;
}

/** What the editor's lists offer, in the reader's order. */
export type EditorChoices = Record<'types' | 'countries', Term[]>;
