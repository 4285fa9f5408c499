import { z } from 'zod';
import { countryCodeSchema, dateSpanSchema, languageTagSchema, textSchema } from '../text-schema';
import { PROSE_KEYS } from './elements';
import { HOLDER_KINDS, LEVELS_OF_DETAIL, RELATION_KINDS, STATUSES } from './kinds';
import { contactSchema, proseShape, siteSchema } from './site';

export const identifierSchema = z.object({
  value: z.string().min(1),
  scheme: z.string().min(1).optional().meta({ description: '`isil`, `minted`, `gnd` or any other.' }),
});

export const authorisedNameSchema = z.object({ name: textSchema, rules: z.string().min(1).optional() });
export const otherNameSchema = z.object({ name: textSchema, dates: dateSpanSchema.optional() });

export const unmappedSchema = z.array(z.object({ column: z.string(), value: z.string() }));

const contactPersonSchema = z.object({
  name: textSchema.optional(),
  role: textSchema.optional(),
  contacts: z.array(contactSchema),
  public: z.boolean(),
});

const relationSchema = z.object({
  kind: z.enum(RELATION_KINDS),
  name: textSchema,
  institutionId: z.string().optional().meta({ description: 'Absent when the other body has no entry.' }),
  dates: dateSpanSchema.optional(),
  note: textSchema.optional(),
});

export const institutionSchema = z.object({
  identifier: z.string().min(1),
  identifierScheme: identifierSchema.shape.scheme,
  aliases: z.array(identifierSchema),
  holderKind: z.enum(HOLDER_KINDS),
  country: countryCodeSchema.optional(),
  inferredCountry: z.literal(true).optional().meta({ description: 'No source stated the country.' }),
  authorisedNames: z.tuple([authorisedNameSchema], authorisedNameSchema).meta({
    description: 'The first is the heading. Its translations are the parallel names whose language is known.',
  }),
  parallelNames: z.array(textSchema),
  otherNames: z.array(otherNameSchema),
  types: z.array(z.string().min(1)).meta({ description: 'Codes from the vocabulary of types.' }),
  sites: z.array(siteSchema),
  contactPersons: z.array(contactPersonSchema),
  relations: z.array(relationSchema),
  authority: z
    .string()
    .min(1)
    .optional()
    .meta({ description: "The identifier of the institution's own authority record." }),
  confirmedOn: z.iso
    .date()
    .optional()
    .meta({ description: 'When someone at the institution or the registry last confirmed the entry.' }),
  toComplete: z
    .literal(true)
    .optional()
    .meta({ description: 'Only a finding aid has named this institution so far.' }),
  mergedInto: z
    .string()
    .optional()
    .meta({ description: 'The id of the record that replaced this removed one.' }),
  ...proseShape(PROSE_KEYS),
  descriptionIdentifier: z.string().min(1).optional(),
  status: z.enum(STATUSES).optional(),
  levelOfDetail: z.enum(LEVELS_OF_DETAIL).optional(),
  languages: z.array(languageTagSchema),
  scripts: z.array(z.string().regex(/^[A-Z][a-z]{3}$/)),
  inferredLanguage: languageTagSchema.optional().meta({
    description: 'Present when no source stated the original language and an import worked it out.',
  }),
  unmapped: unmappedSchema,
});

export type Institution = z.infer<typeof institutionSchema>;
export type PublicInstitution = Omit<Institution, 'unmapped'>;
export type Identifier = z.infer<typeof identifierSchema>;
export type OtherName = z.infer<typeof otherNameSchema>;
export type ContactPerson = z.infer<typeof contactPersonSchema>;
export type Relation = z.infer<typeof relationSchema>;

/** What a file says of an institution. It may lack an identifier. */
export type InstitutionDraft = Omit<Institution, 'identifier'> & { identifier?: string };

export function emptyInstitution(name: Institution['parallelNames'][number]): InstitutionDraft {
  return {
    aliases: [],
    holderKind: 'corporate',
    authorisedNames: [{ name }],
    parallelNames: [],
    otherNames: [],
    types: [],
    sites: [],
    contactPersons: [],
    relations: [],
    languages: [],
    scripts: [],
    unmapped: [],
  };
}
