import { z } from 'zod';
import { ENTITY_TYPES } from '../authority/elements';
import { identifierSchema, unmappedSchema } from '../institution/institution';
import { proseShape } from '../institution/site';
import { dateSpanSchema, languageTagSchema, textSchema } from '../text-schema';
import { isWebAddress } from '../web-address';
import { ACCESS_POINT_KINDS, ISAD_PROSE_KEYS } from './elements';

const unitDateSchema = dateSpanSchema.extend({
  kind: z.enum(['creation', 'accumulation', 'bulk', 'other']).optional(),
  bulk: dateSpanSchema.omit({ text: true }).optional(),
  approximate: z.literal(true).optional(),
  fault: z.enum(['reversed', 'unreadable']).optional(),
});

const creatorSchema = z.object({
  name: textSchema,
  authorityId: z.string().optional(),
  authorityNumber: identifierSchema.optional().meta({ description: 'As the source gave it.' }),
  entityType: z.enum(ENTITY_TYPES).optional(),
  role: z.string().min(1).optional(),
});

/** What a finding aid says of a holder, kept so that a later list of institutions can be searched for it. */
const holderSignsSchema = z.object({
  codes: z.array(z.string()),
  agencyCodes: z.array(z.string()).optional(),
  idPrefix: z.string().optional(),
  name: z.string().optional(),
  publisher: z.string().optional(),
  country: z.string().optional(),
  /** Where its own country is not stated: that of the finding aid. */
  likelyCountry: z.string().optional(),
  address: z.array(z.string()).optional(),
  inferred: z.literal(true).optional(),
});

export const descriptionSchema = z.object({
  rootId: z.string(),
  parentId: z.string().nullable(),
  position: z.number().meta({ description: 'Orders the children of one parent.' }),
  holderId: z.string().optional().meta({ description: "Absent where the parent's applies." }),
  inferredHolder: z.boolean().optional().meta({
    description:
      'True if the source does not state the holder, and nobody has confirmed it. Send `false` to confirm it.',
  }),
  lang: languageTagSchema.meta({ description: 'The language in which the unit was first described.' }),
  inferredLanguage: z.literal(true).optional(),
  identifier: z.string().min(1).optional().meta({ description: 'The local reference code.' }),
  keptReference: z
    .object({ identifier: z.string().min(1), code: z.string().min(1) })
    .optional()
    .meta({
      description: 'The full local code from before a move. It applies while `identifier` is the same.',
    }),
  otherIdentifiers: z.array(identifierSchema),
  title: textSchema.optional(),
  dates: z.array(unitDateSchema),
  level: z.string().min(1).optional(),
  levelName: textSchema.optional().meta({ description: 'The name of a level that is not built in.' }),
  creators: z.array(creatorSchema),
  ...proseShape(ISAD_PROSE_KEYS),
  materialLanguages: z.array(languageTagSchema),
  materialScripts: z.array(z.string().regex(/^[A-Z][a-z]{3}$/)),
  accessPoints: z.array(z.object({ kind: z.enum(ACCESS_POINT_KINDS), name: textSchema })),
  onlineCopies: z.array(
    z.object({ url: z.string().refine(isWebAddress), title: z.string().min(1).optional() }),
  ),
  container: z.string().min(1).optional().meta({ description: 'The box and folder to ask for.' }),
  classification: textSchema
    .optional()
    .meta({ description: "ISDIAH 6.2: its place in the holder's scheme." }),
  relationshipDates: dateSpanSchema
    .optional()
    .meta({ description: "ISDIAH 6.3: the dates of the holder's tie to it." }),
  internal: z.literal(true).optional(),
  /** The translations that mark it internal. It stays hidden until none of them does. */
  internalIn: z.array(languageTagSchema).optional(),
  /** How the source knows this unit, and at the top level how it names the holder. */
  source: z.object({
    id: z.string().optional(),
    holder: z.string().optional(),
    holderSigns: holderSignsSchema.optional(),
  }),
  unmapped: unmappedSchema,
});

export const publicDescriptionSchema = descriptionSchema.omit({
  keptReference: true,
  internal: true,
  internalIn: true,
  source: true,
  unmapped: true,
  position: true,
  holderId: true,
});

export type Description = z.infer<typeof descriptionSchema>;
export type PublicDescription = z.infer<typeof publicDescriptionSchema>;
export type HolderSigns = z.infer<typeof holderSignsSchema>;
export type UnitDate = z.infer<typeof unitDateSchema>;
export type Creator = z.infer<typeof creatorSchema>;
export type AccessPoint = Description['accessPoints'][number];

/** What a file says of a unit, before it has a place in the directory. */
export type DescriptionDraft = Omit<Description, 'rootId' | 'parentId' | 'position'>;

export function emptyDescription(lang: string): DescriptionDraft {
  return {
    lang,
    otherIdentifiers: [],
    dates: [],
    creators: [],
    materialLanguages: [],
    materialScripts: [],
    accessPoints: [],
    onlineCopies: [],
    source: {},
    unmapped: [],
  };
}
