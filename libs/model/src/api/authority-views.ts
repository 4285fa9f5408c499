import { z } from 'zod';
import { authorityRelationSchema, authoritySchema } from '../authority/authority';
import { ENTITY_TYPES, RELATION_CATEGORIES } from '../authority/elements';
import { shownTextSchema } from '../text-schema';
import { descriptionSummarySchema } from './description-views';
import { harvestedShape } from './harvest-views';
import {
  correctionShape,
  highlightShape,
  historySchema,
  linkSchema,
  mentionSchema,
  yearsSchema,
} from './links';

const authorityHeadingSchema = linkSchema.extend({
  identifier: z.string(),
  entityType: z.enum(ENTITY_TYPES).nullable(),
  datesText: z.string().nullable(),
  sample: z.boolean(),
});

export const authoritySummarySchema = authorityHeadingSchema
  .extend({
    ...highlightShape,
    matchedName: shownTextSchema.nullable().meta({ description: 'The other name by which `q` found it.' }),
    holders: z
      .array(linkSchema)
      .meta({ description: 'Some holders of its material, to tell namesakes apart.' }),
  })
  .meta({ id: 'AuthoritySummary' });

export const authorityListSchema = z
  .object({
    total: z.number().int(),
    items: z.array(authoritySummarySchema),
    next: z.string().nullable(),
    ...correctionShape,
  })
  .meta({ id: 'AuthorityList' });

const relatedAuthoritySchema = authorityRelationSchema.omit({ target: true }).extend({
  category: z.enum(RELATION_CATEGORIES),
  id: z.string().nullable(),
  url: z.string().nullable(),
  statedByOther: z.boolean().meta({ description: 'Its role and note are worded from the other end.' }),
});

const eraSchema = mentionSchema.extend({
  step: z.number().int().meta({ description: 'Negative for predecessors, 0 for this entity.' }),
  years: yearsSchema,
  datesText: z.string().nullable(),
});

const holdingSchema = z.object({
  holder: linkSchema
    .extend({
      city: shownTextSchema.nullable(),
      latitude: z.number().nullable(),
      longitude: z.number().nullable(),
      approximate: z.boolean(),
    })
    .nullable(),
  total: z.number().int(),
  items: z.array(descriptionSummarySchema),
});

export const authorityViewSchema = authoritySchema
  .omit({ unmapped: true, scopes: true, entityType: true })
  .extend(authorityHeadingSchema.shape)
  .extend({
    ...harvestedShape,
    version: z.number().int(),
    related: z
      .array(relatedAuthoritySchema)
      .meta({ description: 'Relations stated at either end, each once.' }),
    succession: z
      .array(eraSchema)
      .meta({ description: 'Predecessors and successors, theirs too, earliest first.' }),
    holdings: z
      .array(holdingSchema)
      .meta({ description: 'Every holder of its material, with the first units at each.' }),
    institution: linkSchema.nullable().meta({ description: 'The institution that this record describes.' }),
    outsideLinks: z.array(z.object({ label: z.string(), url: z.string() })),
    control: historySchema,
  })
  .meta({ id: 'Authority' });

export type AuthorityHeading = z.infer<typeof authorityHeadingSchema>;
export type AuthoritySummary = z.infer<typeof authoritySummarySchema>;
export type AuthorityList = z.infer<typeof authorityListSchema>;
export type RelatedAuthority = z.infer<typeof relatedAuthoritySchema>;
export type Era = z.infer<typeof eraSchema>;
export type Holding = z.infer<typeof holdingSchema>;
export type AuthorityView = z.infer<typeof authorityViewSchema>;
