import type pg from 'pg';
import { parse, type Answer, type Client, type List } from '../product/client.ts';
import type { Agreement, Filter } from '../questions/question.ts';
import { identifiersSql } from './queries.ts';

/** A row of the baseline's answer. For a map there is one for each cell. */
export interface BaselineRow {
  total: number;
  titles?: string[];
  country?: Record<string, number>;
  type?: Record<string, number>;
  service?: Record<string, number>;
  region?: Record<string, number>;
}

type Counts = [name: string, product: number, baseline: number][];

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);

function facetCounts({ facets }: List, row: BaselineRow): Counts {
  if (!facets) return [];
  const counts = (['country', 'type', 'service'] as const).flatMap((name): Counts => {
    const given = new Map(facets[name]?.map(({ value, count }) => [value, count]));
    const values = new Set([...given.keys(), ...Object.keys(row[name] ?? {})]);
    return Array.from(values, (value) => [
      `${name} ${value}`,
      given.get(value) ?? 0,
      row[name]?.[value] ?? 0,
    ]);
  });
  // The product spells regions its own way and may list only the largest, so the largest stands for them.
  const regions = [facets.region?.map(({ count }) => count) ?? [], Object.values(row.region ?? {})];
  const [product = 0, baseline = 0] = regions.map((all) => Math.max(0, ...all));
  return [...counts, ['largest region', product, baseline]];
}

/** Says how the two answers differ, if they do. */
export function disagreement(answer: Answer, rows: BaselineRow[], agreement: Agreement): string | undefined {
  const body = parse<List | { features: { properties: { count: number } }[] }>(answer);
  const [row = { total: 0 }] = rows;
  const counts: Counts =
    'features' in body
      ? [
          [
            'pins',
            sum(body.features.map(({ properties }) => properties.count)),
            sum(rows.map(({ total }) => total)),
          ],
        ]
      : [['total', body.total, row.total], ...facetCounts(body, row)];
  const wrong = counts.find(([, product, baseline]) =>
    agreement === 'equal' ? product !== baseline : product < baseline,
  );
  if (wrong) return `${wrong[0]} is ${wrong[1]}, and the baseline's ${wrong[2]}`;
  if (
    'items' in body &&
    row.titles &&
    String(body.items.map(({ title }) => title.text)) !== String(row.titles)
  )
    return 'other units than the baseline has, or in another order';
  return undefined;
}

/** Compares every institution found, not only their number. */
export async function holderDisagreement(
  client: Client,
  database: pg.Client,
  filter: Filter,
  agreement: Agreement,
): Promise<string | undefined> {
  const items = await client.everyItem('/api/v1/institutions', filter);
  const { rows } = await database.query<{ identifier: string }>(identifiersSql(filter));
  const [product, baseline] = [items, rows].map(
    (all) => new Set(all.map(({ identifier }) => identifier)),
  ) as [Set<string>, Set<string>];
  const [missing, extra] = [baseline.difference(product).size, product.difference(baseline).size];
  const repeated = items.length - product.size;
  return missing || repeated || (extra && agreement === 'equal')
    ? `of ${baseline.size} holders ${missing} are missing, with ${extra} others and ${repeated} repeated`
    : undefined;
}
