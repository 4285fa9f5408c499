import { z } from 'zod';
import { LIMITS } from '../limits';

export const MAX_LIMIT = 200;

/** A form sends its empty fields too. They mean the same as absent ones. */
export function optional<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
): z.ZodType<z.output<Schema> | undefined> {
  return z
    .preprocess((value) => (value === '' ? undefined : value), schema.optional())
    .optional()
    .meta({ description });
}

/** PostgreSQL cannot hold U+0000. */
export const parameterSchema = z
  .string()
  .max(LIMITS.queryCharacters)
  .transform((value) => value.replaceAll('\0', ' ').toWellFormed());

/** `country=FR,DE` and `country=FR&country=DE` mean the same. */
export const listSchema = z
  .union([parameterSchema, z.array(parameterSchema)])
  .transform((given) => [given].flat().flatMap((value) => value.split(',').filter(Boolean)));

const NUMBER = String.raw`\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?\s*`;

function numbers(count: number): z.ZodType<number[], string> {
  return z
    .string()
    .regex(new RegExp(`^${NUMBER}(,${NUMBER}){${count - 1}}$`))
    .transform((value) => value.split(',').map(Number));
}

const latitude = z.number().min(-90).max(90);
const bboxSchema = numbers(4)
  .pipe(z.tuple([z.number(), latitude, z.number(), latitude]).refine(([, south, , north]) => south <= north))
  .transform(([west, south, east, north]) => ({ west, south, east, north }));
const pointSchema = numbers(2)
  .pipe(z.tuple([latitude, z.number().min(-180).max(180)]))
  .transform(([latitude, longitude]) => ({ latitude, longitude }));
const yearSchema = z.coerce.number().int().min(-9999).max(9999);
export const flagSchema = z.enum(['true', 'false']).transform((value) => value === 'true');

export const languageQuerySchema = z.object({
  lang: optional(z.string().max(35), 'BCP 47 tag of the reader. Default: `Accept-Language`.'),
});

export const filterSchema = languageQuerySchema.extend({
  q: optional(
    parameterSchema,
    'Words to find, in any order and any script. Case and accents do not count. Words in quotes must follow one another.',
  ),
  country: optional(
    listSchema.transform((codes) => codes.map((code) => code.toUpperCase())),
    'ISO 3166-1 alpha-2 codes, separated by commas.',
  ),
  region: optional(listSchema, 'Values of the `region` facet, separated by commas.'),
  type: optional(listSchema, 'Values of the `type` facet, separated by commas.'),
  from: optional(yearSchema, 'The material reaches into this year or a later one.'),
  to: optional(yearSchema, 'The material begins in this year or an earlier one.'),
  service: optional(
    listSchema,
    'Values of the `service` facet, separated by commas. One site must have them all. `no-` before a fact asks for its stated absence.',
  ),
  bbox: optional(bboxSchema, '`west,south,east,north`. West is greater than east across the 180th meridian.'),
  near: optional(pointSchema, '`latitude,longitude`'),
  radiusKm: optional(z.coerce.number().positive(), 'Only institutions this close to `near`.'),
  placed: optional(flagSchema, '`false` lists the institutions that have no position.'),
  open: optional(flagSchema, '`true` keeps the institutions whose `state` is `open`.'),
  openOn: optional(
    z.iso.date().or(z.iso.datetime({ local: true, precision: -1 }).refine((time) => !time.endsWith('Z'))),
    'Open at some time on a day, `2030-01-31`, or at a time, `2030-01-31T10:00`, by the clock of each site.',
  ),
  at: optional(
    // An unescaped plus arrives as a space.
    z
      .string()
      .transform((value) => value.replace(' ', '+'))
      .pipe(z.iso.datetime({ offset: true }).or(z.iso.datetime({ offset: true, precision: -1 }))),
    'The ISO 8601 instant for `state` and `open`. Default: now.',
  ),
});

export const pagingShape = {
  limit: optional(z.coerce.number().int().min(1).max(MAX_LIMIT), 'Items per page. Default: 20.'),
  cursor: optional(z.string().max(4000), 'The `next` of the page before.'),
};

export const institutionQuerySchema = filterSchema.extend({
  sort: optional(
    z.enum(['relevance', 'name', 'distance']),
    'Default: `distance` with `near`, else `relevance` with `q`, else `name`.',
  ),
  ...pagingShape,
});

export const mapQuerySchema = filterSchema.extend({
  zoom: optional(z.coerce.number().min(0).max(24), 'Web map zoom level. Default: 0.'),
});

export const townQuerySchema = languageQuerySchema.extend({
  q: optional(parameterSchema, 'The name of a town or its beginning, in any language.'),
});

export const suggestQuerySchema = languageQuerySchema.extend({
  q: optional(parameterSchema, 'What has been typed so far.'),
});

export type SuggestQuery = z.infer<typeof suggestQuerySchema>;
export type LanguageQuery = z.infer<typeof languageQuerySchema>;
export type InstitutionFilter = Partial<z.infer<typeof filterSchema>>;
export type InstitutionQuery = z.infer<typeof institutionQuerySchema>;
export type MapQuery = z.infer<typeof mapQuerySchema>;
export type TownQuery = z.infer<typeof townQuerySchema>;

export const instantQuerySchema = filterSchema.pick({ lang: true, at: true });

export const hoursQuerySchema = languageQuerySchema.extend({
  from: optional(z.iso.date(), "The first day, by the site's calendar. Default: today."),
  to: optional(z.iso.date(), 'The last day, at most 366 days later. Default: six days later.'),
});

export type InstantQuery = Partial<z.infer<typeof instantQuerySchema>>;
export type HoursQuery = Partial<z.infer<typeof hoursQuerySchema>>;
