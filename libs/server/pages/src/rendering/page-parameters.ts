import { badParameters } from '@metroon/platform';
import { parse } from 'node:querystring';
import type { z } from 'zod';

export function valid<Query>(schema: z.ZodType<Query>, given: object): Query {
  const { data, error } = schema.safeParse(given);
  if (error) throw badParameters(error.issues);
  return data;
}

/** The query string of the search page, as the parameters of the API. */
export function searchParameters(query: string): Record<string, unknown> {
  const given = parse(query);
  // The page's form sends a radius and an order whether or not it has a place.
  const placeless = given.near
    ? {}
    : { radiusKm: undefined, sort: given.sort === 'name' ? 'name' : undefined };
  return {
    ...given,
    ...placeless,
    ...(given.day && { openOn: [given.day, given.time].filter(Boolean).join('T') }),
  };
}
