import type { Text } from '@metroon/language';
import { z } from 'zod';
import { identifierSchema, institutionSchema, unmappedSchema } from '../institution/institution';
import { proseShape } from '../institution/site';
import { dateSpanSchema, textSchema } from '../text-schema';
import { isWebAddress } from '../web-address';
import { AUTHORITY_RELATION_KINDS, ENTITY_TYPES, ISAAR_PROSE_KEYS } from './elements';

const nameSchema = z.object({
  name: textSchema,
  dates: dateSpanSchema.optional(),
  rules: z.string().min(1).optional(),
});

const termsSchema = z.array(
  z.object({
    name: textSchema.optional(),
    role: textSchema.optional(),
    dates: dateSpanSchema.optional(),
    note: textSchema.optional(),
  }),
);

export const authorityRelationSchema = z.object({
  kind: z.enum(AUTHORITY_RELATION_KINDS).meta({ description: 'What this entity is to the other.' }),
  name: textSchema,
  target: z.string().min(1).optional().meta({ description: "The other record's identifier or address." }),
  role: z.string().min(1).optional(),
  note: textSchema.optional(),
  dates: dateSpanSchema.optional(),
});

const resourceSchema = z.object({
  name: textSchema,
  identifier: z.string().min(1).optional(),
  url: z.string().refine(isWebAddress).optional(),
  type: z.string().min(1).optional(),
  role: z.string().min(1).optional().meta({ description: '`creatorOf`, `subjectOf` or any other.' }),
  note: textSchema.optional(),
  dates: dateSpanSchema.optional(),
});

export const authoritySchema = institutionSchema
  .pick({
    identifier: true,
    identifierScheme: true,
    aliases: true,
    parallelNames: true,
    status: true,
    levelOfDetail: true,
    languages: true,
    scripts: true,
    inferredLanguage: true,
  })
  .extend({
    entityType: z.enum(ENTITY_TYPES).optional(),
    authorisedNames: z.tuple([nameSchema], nameSchema),
    standardisedNames: z.array(nameSchema),
    otherNames: z.array(nameSchema),
    entityIdentifiers: z.array(identifierSchema),
    datesOfExistence: dateSpanSchema.optional(),
    ...proseShape(ISAAR_PROSE_KEYS),
    places: termsSchema,
    legalStatuses: termsSchema,
    functions: termsSchema,
    mandates: termsSchema,
    relations: z.array(authorityRelationSchema),
    resources: z.array(resourceSchema),
    toComplete: z
      .literal(true)
      .optional()
      .meta({ description: 'It was made from a name in another record.' }),
    mergedInto: z
      .string()
      .optional()
      .meta({ description: 'The id of the record that replaced this removed one.' }),
    /**
     * The holders or countries that own this record. An import matches it by name alone only within one of
     * them.
     */
    scopes: z.array(z.string()),
    unmapped: unmappedSchema,
  });

export type Authority = z.infer<typeof authoritySchema>;
export type AuthorityDraft = Omit<Authority, 'identifier'> & { identifier?: string };
export type PublicAuthority = Omit<Authority, 'unmapped'>;
export type AuthorityName = z.infer<typeof nameSchema>;
export type AuthorityTerm = z.infer<typeof termsSchema>[number];
export type AuthorityRelation = z.infer<typeof authorityRelationSchema>;
export type RelatedResource = z.infer<typeof resourceSchema>;

/** Whether a directory made up an identifier. Such an identifier is unique across all sources. */
export function isMintedForAuthority(identifier: string | undefined): boolean {
  return /^MTR-A-[A-Z0-9]+$/.test(identifier ?? '');
}

export function emptyAuthority(name: Text): AuthorityDraft {
  const names = {
    authorisedNames: [{ name }] as Authority['authorisedNames'],
    parallelNames: [],
    standardisedNames: [],
    otherNames: [],
  };
  const terms = { places: [], legalStatuses: [], functions: [], mandates: [] };
  return {
    ...names,
    ...terms,
    aliases: [],
    entityIdentifiers: [],
    relations: [],
    resources: [],
    languages: [],
    scripts: [],
    scopes: [],
    unmapped: [],
  };
}
