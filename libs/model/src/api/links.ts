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
export const passageSchema = shownTextSchema
  .extend({
    marks: z
      .array(z.tuple([z.number().int(), z.number().int()]))
      .meta({ description: 'Where the words that matched begin and end in `text`, in UTF-16 code units.' }),
  })
  .meta({ id: 'Passage' });
export const highlightShape = {
  highlight: z
    .object({
      name: passageSchema.shape.marks.meta({
        description: 'The words of the shown name or title that matched.',
      }),
      passage: passageSchema
        .nullable()
        .meta({ description: 'Another text that matched, in its own script.' }),
    })
    .optional()
    .meta({ description: 'With `q`.' }),
};
export const correctionShape = {
  didYouMean: z.string().optional().meta({
    description:
      'Nothing has the words as typed. The results are those of this spelling, and of others as near.',
  }),
};
export const suggestionListSchema = z
  .object({
    total: z.number().int(),
    items: z.array(
      z.object({
        kind: z.enum(['institution', 'authority', 'description', 'town']),
        id: z.string().nullable().meta({ description: 'Null for a town.' }),
        name: shownTextSchema,
        url: z.string().meta({ description: "The record's page, or a search near the town." }),
        detail: shownTextSchema.nullable().meta({ description: 'Its town, dates, holder or country.' }),
        ...highlightShape,
      }),
    ),
    next: z.null(),
  })
  .meta({ id: 'SuggestionList' });
export const yearsSchema = z.object({ from: z.number().int().nullable(), to: z.number().int().nullable() });
export const historySchema = z.object({
  createdAt: z.iso.datetime(),
  revisedAt: z.iso.datetime().nullable(),
});

export type Highlight = NonNullable<z.infer<typeof highlightShape.highlight>>;
export type SuggestionList = z.infer<typeof suggestionListSchema>;
export type Term = z.infer<typeof termSchema>;
export type Link = z.infer<typeof linkSchema>;
export type Mention = z.infer<typeof mentionSchema>;
