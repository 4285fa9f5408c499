import type { ShownText, Text } from '@metroon/language';
import { z } from 'zod';
import { countryCodeSchema, languageTagSchema, textSchema } from '../text-schema';
import type { ItemList } from './account-views';
import { termSchema } from './links';

export const BREAKDOWNS = ['country', 'region', 'type', 'completeness', 'freshness'] as const;
export const TOTALS = ['institutions', 'fonds', 'units', 'linearMetres', 'fondsWithoutMetres'] as const;

const figuresSchema = z.record(z.enum(TOTALS), z.number());
export const statisticsSchema = z.object({
  totals: figuresSchema,
  breakdowns: z
    .record(z.enum(BREAKDOWNS), z.array(termSchema.extend({ figures: figuresSchema })))
    .meta({ description: 'An empty `value` stands for the institutions that state none.' }),
});

export type Breakdown = (typeof BREAKDOWNS)[number];
export type Figures = z.infer<typeof figuresSchema>;
export type Statistics = z.infer<typeof statisticsSchema>;

export const MERGEABLE_KINDS = ['institution', 'authority'] as const;

const kind = z.enum(MERGEABLE_KINDS);
const recordId = z.string().regex(/^\w{1,40}$/);
const seenRecord = z.object({ id: recordId, version: z.number().int() });

export const duplicateQuerySchema = z.object({
  kind: kind.default('institution'),
  cursor: z.coerce.number().int().min(0).max(1e9).default(0),
});
export const pairSchema = z.object({ kind, ids: z.tuple([recordId, recordId]) });
export const pairAddressSchema = z.object({ kind, first: recordId, second: recordId });
export const mergeRequestSchema = z.object({ kind, kept: seenRecord, merged: seenRecord });
export const mergeAddressSchema = z.object({ id: z.coerce.number().pipe(z.int32()) });

export type MergeableKind = (typeof MERGEABLE_KINDS)[number];
export type DuplicateQuery = z.infer<typeof duplicateQuerySchema>;
export type Pair = z.infer<typeof pairSchema>;
export type PairAddress = z.infer<typeof pairAddressSchema>;
export type MergeRequest = z.infer<typeof mergeRequestSchema>;
export type DuplicateSign = 'identifier' | 'name' | 'address' | 'contact';

export interface DuplicateView {
  records: { id: string; name: ShownText; identifier: string; detail: ShownText | null }[];
  signs: DuplicateSign[];
}

/** Two records that someone has marked as not being duplicates. */
export type DistinctPair = Pick<DuplicateView, 'records'>;

export interface DuplicateList extends ItemList<DuplicateView> {
  /** How many records the search has yet to look at. */
  unchecked: number;
}

export interface MergeView {
  id: number;
  kept: ShownText;
  merged: ShownText;
  createdAt: string;
}

export const LARGEST_LOGO_KB = 300;

const textUpTo = (most: number): z.ZodType<Text> =>
  textSchema.refine(({ texts }) => Object.values(texts).every((text) => text.trim() && text.length <= most));

export const siteProfileSchema = z.object({
  name: textUpTo(80).nullable(),
  about: textUpTo(20_000).nullable().meta({ description: 'Markdown.' }),
  languages: z.array(languageTagSchema).min(1).max(300),
});
export const logoSchema = z.object({ content: z.base64().meta({ description: 'PNG, JPEG or WebP.' }) });
export const typeLabelSchema = z.object({ label: textUpTo(200) });
export const patternSchema = z.object({
  country: countryCodeSchema,
  template: z.string().trim().max(40).nullable().meta({ description: 'Null removes the pattern.' }),
});

export type SiteProfile = z.infer<typeof siteProfileSchema>;
export type Pattern = z.infer<typeof patternSchema>;

export interface PatternView extends Pattern {
  name: ShownText;
}

export interface SiteView extends SiteProfile {
  /** The address of the logo. */
  logo: string | null;
  /** Every interface language, offered or not. */
  installed: string[];
}

export interface TypeView {
  code: string;
  label: Text;
  /** It comes with the product, and cannot be deleted. */
  builtIn: boolean;
}

export function statisticsPath(lang: string): string {
  return `/${lang}/statistics`;
}
