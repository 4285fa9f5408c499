import { canonicalTag } from '@metroon/language';
import { z } from 'zod';

const knownTags = new Set<string>();

function isCanonicalTag(tag: string): boolean {
  if (!knownTags.has(tag) && canonicalTag(tag) === tag) knownTags.add(tag);
  return knownTags.has(tag);
}

export const languageTagSchema = z
  .string()
  .refine(isCanonicalTag, 'Not a BCP 47 language tag')
  .meta({ example: 'el' });

export const textSchema = z
  .object({
    original: languageTagSchema,
    texts: z.record(languageTagSchema, z.string().min(1)),
    outdated: z.array(languageTagSchema).optional(),
  })
  .refine((text) => text.original in text.texts, 'The original language has no text')
  .meta({
    id: 'Text',
    description: 'One text in parallel languages, keyed by BCP 47 tag.',
    example: { original: 'el', texts: { el: 'Γενικά Αρχεία του Κράτους', en: 'General State Archives' } },
  });

export const shownTextSchema = z
  .object({ text: z.string(), lang: z.string() })
  .meta({ id: 'ShownText', description: "A text in the reader's language, or failing that its original." });

export const countryCodeSchema = z
  .string()
  .regex(/^[A-Z]{2}$/)
  .meta({ description: 'ISO 3166-1 alpha-2', example: 'GR' });

const isoDateSchema = z.string().regex(/^-?\d{4}(-\d{2}(-\d{2})?)?$/);

export const dateSpanSchema = z
  .object({ text: z.string().min(1), from: isoDateSchema.optional(), to: isoDateSchema.optional() })
  .meta({ id: 'DateSpan', description: 'Dates as written, beside optional ISO 8601 bounds.' });

export type DateSpan = z.infer<typeof dateSpanSchema>;
