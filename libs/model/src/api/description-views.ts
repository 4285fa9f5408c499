import { z } from 'zod';
import { publicDescriptionSchema } from '../description/description';
import { ESSENTIAL_KEYS } from '../description/elements';
import { shownTextSchema, textSchema } from '../text-schema';
import { harvestedShape } from './harvest-views';
import {
  correctionShape,
  highlightShape,
  historySchema,
  linkSchema,
  mentionSchema,
  yearsSchema,
} from './links';

export const descriptionSummarySchema = z
  .object({
    id: z.string(),
    url: z.string(),
    referenceCode: z.string().nullable().meta({ description: 'Country, holder and local code.' }),
    localCode: z.string().nullable(),
    title: shownTextSchema.meta({ description: 'A unit with no title goes by its code or its dates.' }),
    level: z.string().nullable(),
    levelLabel: shownTextSchema.nullable(),
    years: yearsSchema,
    datesText: z.string().nullable(),
    institutionId: z.string().nullable(),
    parentId: z.string().nullable(),
    childCount: z.number().int(),
    holder: linkSchema.nullable(),
    inferredHolder: z.boolean().optional().meta({
      description:
        'True if the holder is only presumed: the source does not state it, and nobody has confirmed it.',
    }),
    fonds: linkSchema.nullable().meta({ description: 'The top of its tree, unless it is the top.' }),
    creatorLinks: z.array(mentionSchema).meta({ description: 'The creators stated at this level.' }),
    classificationLabel: shownTextSchema.nullable(),
    relationshipDatesText: z.string().nullable(),
    sample: z.boolean(),
    ...highlightShape,
  })
  .meta({ id: 'DescriptionSummary' });

export const descriptionListSchema = z
  .object({
    total: z.number().int(),
    items: z.array(descriptionSummarySchema),
    next: z.string().nullable(),
    ...correctionShape,
    scope: z.array(linkSchema).meta({ description: 'The records named by `institution` and `creator`.' }),
  })
  .meta({ id: 'DescriptionList' });

const inheritedTextSchema = z.object({ from: linkSchema, value: textSchema }).optional();

export const descriptionViewSchema = publicDescriptionSchema
  .omit({ title: true, level: true })
  .extend(descriptionSummarySchema.shape)
  .extend({
    titles: textSchema.optional().meta({ description: 'The title in all its languages.' }),
    ...harvestedShape,
    version: z.number().int(),
    ancestors: z.array(linkSchema).meta({ description: 'From the top down.' }),
    inherited: z
      .object({
        holder: z.object({ from: linkSchema }).optional(),
        creators: z.object({ from: linkSchema, value: z.array(mentionSchema) }).optional(),
        accessConditions: inheritedTextSchema,
        reproductionConditions: inheritedTextSchema,
      })
      .meta({ description: 'What this unit takes from a level above, and from which.' }),
    missingEssentials: z.array(z.enum(ESSENTIAL_KEYS)).meta({ description: 'After inheritance.' }),
    control: historySchema,
  })
  .meta({ id: 'Description' });

export type DescriptionSummary = z.infer<typeof descriptionSummarySchema>;
export type DescriptionList = z.infer<typeof descriptionListSchema>;
export type DescriptionView = z.infer<typeof descriptionViewSchema>;
