import { HttpProblem } from '@metroon/platform';
import { z } from 'zod';

// Reconciliation Service API 0.2.

const MOST_QUERIES = 200;
const MOST_EXTENDED = 1000;
const LONGEST_TEXT = 500;
const MOST_VALUES = 20;

const text = z
  .union([z.string(), z.number(), z.boolean()])
  .transform((value) => String(value).slice(0, LONGEST_TEXT).trim());
/** A cell that was reconciled itself comes as an entity. */
const value = z.union([
  text,
  z.null().transform(() => ''),
  z.object({ id: text, name: text.optional() }).transform(({ id, name }) => name ?? id),
]);

const querySchema = z.object({
  query: text.nullish(),
  type: z.union([z.string(), z.array(z.string()).max(MOST_VALUES)]).nullish(),
  type_strict: z.enum(['any', 'should', 'all']).nullish(),
  limit: z.coerce.number().min(0).nullish(),
  properties: z
    .array(z.object({ pid: z.string(), v: z.union([value, z.array(value).max(MOST_VALUES)]).optional() }))
    .max(MOST_VALUES)
    .nullish(),
});

export const batchSchema = z.record(z.string(), querySchema);
export const extensionSchema = z.object({
  ids: z.array(z.string()),
  properties: z.array(z.object({ id: z.string() })).max(100),
});

export const callbackSchema = z.object({
  callback: z
    .string()
    .max(128)
    .regex(/^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i)
    .optional()
    .meta({ description: 'For JSONP: the name of a function.' }),
});
export const callSchema = callbackSchema.extend({
  queries: z.string().optional().meta({ description: 'A batch of queries, as JSON.' }),
  extend: z.string().optional().meta({ description: 'A data extension query, as JSON.' }),
});
export const suggestSchema = callbackSchema.extend({
  prefix: text.default(''),
  type: z.string().optional(),
  cursor: z.coerce.number().int().min(0).max(1000).default(0),
});
export const proposalSchema = callbackSchema.extend({
  type: z.string().optional(),
  limit: z.coerce.number().int().min(0).optional(),
});

export type ReconciliationQuery = z.infer<typeof querySchema>;
export type ExtensionQuery = z.infer<typeof extensionSchema>;

export interface Named {
  id: string;
  name: string;
}

export interface Candidate extends Named {
  description?: string;
  type: Named[];
  score: number;
  match: boolean;
}

/** A field comes as JSON in a string, or within a JSON body as it is. */
function readField<Value>(name: string, given: unknown, schema: z.ZodType<Value>): Value {
  let json = given;
  try {
    if (typeof given === 'string') json = JSON.parse(given);
  } catch {
    throw new HttpProblem(400, 'linkedData:reconcile.notJson', { name });
  }
  const { data, error } = schema.safeParse(json);
  if (error)
    throw new HttpProblem(400, 'badField', { field: [name, ...(error.issues[0]?.path ?? [])].join('.') });
  return data;
}

function assertAtMost(most: number, { length }: unknown[]): void {
  if (length > most) throw new HttpProblem(413, 'linkedData:reconcile.tooMany', { most });
}

export function readBatch(given: unknown): [string, ReconciliationQuery][] {
  const queries = Object.entries(readField('queries', given, batchSchema));
  assertAtMost(MOST_QUERIES, queries);
  return queries;
}

export function readExtension(given: unknown): ExtensionQuery {
  const query = readField('extend', given, extensionSchema);
  assertAtMost(MOST_EXTENDED, query.ids);
  return query;
}
