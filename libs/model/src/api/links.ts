import { z } from 'zod';
import { shownTextSchema } from '../text-schema';

export const termSchema = z.object({ value: z.string(), label: shownTextSchema });
export const linkSchema = z
  .object({ id: z.string(), name: shownTextSchema, url: z.string() })
  .meta({ id: 'Link' });
/** A name that leads to a record if one is published. */
export const mentionSchema = z.object({
  id: z.string().nullable(),
  name: shownTextSchema,
  url: z.string().nullable(),
});
export const yearsSchema = z.object({ from: z.number().int().nullable(), to: z.number().int().nullable() });
export const historySchema = z.object({
  createdAt: z.iso.datetime(),
  revisedAt: z.iso.datetime().nullable(),
});

export type Term = z.infer<typeof termSchema>;
export type Link = z.infer<typeof linkSchema>;
export type Mention = z.infer<typeof mentionSchema>;
