import { z } from 'zod';
import { RECORD_KINDS } from './desk-views';
import { optional, pagingShape } from './institution-query';

/** An unescaped `+` before the offset arrives as a space. */
const instantSchema = z.preprocess(
  (value) => (typeof value === 'string' ? value.replace(/ (?=\d\d:\d\d$)/, '+') : value),
  z.union([z.iso.date(), z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })]),
);

export const changeQuerySchema = z.object({
  since: optional(instantSchema, 'An ISO instant, or a day in UTC. It is included. Default: the beginning.'),
  kind: optional(z.enum(RECORD_KINDS), 'Only records of this kind.'),
  ...pagingShape,
});

export const changeListSchema = z
  .object({
    total: z.number().int(),
    items: z.array(
      z.object({
        id: z.string(),
        kind: z.enum(RECORD_KINDS).meta({ description: 'A description stands for its whole finding aid.' }),
        changedAt: z.iso.datetime(),
        deleted: z.boolean().meta({ description: 'It was removed, merged into another or unpublished.' }),
        sample: z.literal(true).optional().meta({ description: 'Present for sample data.' }),
        url: z.string().meta({ description: 'Its page.' }),
        apiUrl: z.string(),
      }),
    ),
    next: z.string().nullable(),
    resume: z
      .string()
      .meta({ description: 'A `cursor` to keep. It gives all that changes after these items.' }),
  })
  .meta({ id: 'ChangeList' });

export type ChangeQuery = z.infer<typeof changeQuerySchema>;
export type ChangeList = z.infer<typeof changeListSchema>;
