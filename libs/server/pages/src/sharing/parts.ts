import { optional } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { parse } from 'node:querystring';
import { z } from 'zod';
import { valid } from '../rendering/page-parameters';

/** This makes some hundreds of sheets, which a browser can still lay out for printing. */
export const RECORDS_PER_PART = 2000;

const partQuery = z.object({ part: optional(z.coerce.number().int().min(1), '') });

/** Divides a document, and picks the part that a query string asks for. An empty document has one part. */
export function partOf<Item>(all: Item[], query: string): { part: number; items: Item[]; firsts: Item[] } {
  const { part = 1 } = valid(partQuery, parse(query));
  const items = all.slice((part - 1) * RECORDS_PER_PART, part * RECORDS_PER_PART);
  if (part > 1 && items.length === 0) throw new HttpProblem(404, 'notFound');
  return { part, items, firsts: all.filter((_, index) => index % RECORDS_PER_PART === 0) };
}
