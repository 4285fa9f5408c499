import type { DataSet } from '../data/data-set.ts';
import { WIDE_FONDS } from '../data/holdings.ts';
import { LANGUAGES } from '../data/languages.ts';
import { Random } from '../data/random.ts';
import { address, type Client } from '../product/client.ts';
import { beginning, subject } from './typing.ts';

export const RESOURCES = ['institutions', 'descriptions', 'authorities'] as const;

/** The product's ids of records from all over the directory. */
export type KnownRecords = Record<(typeof RESOURCES)[number], string[]> & { wideSeries: string };

const LISTS = 60;

async function wideSeriesOf(client: Client, { fonds }: DataSet): Promise<string> {
  const first = async (resource: string, parameters: object): Promise<string | undefined> =>
    (await client.list(address(`/api/v1/${resource}`, parameters))).items[0]?.id;
  const institution = await first('institutions', { q: fonds[0]?.holder.identifier });
  const held = await client.everyItem('/api/v1/descriptions', { institution, level: 'fonds' });
  const parent = held.find(({ referenceCode }) => referenceCode.endsWith(WIDE_FONDS))?.id;
  const series = parent && (await first('descriptions', { parent }));
  if (!series) throw new Error('The wide series was not found.');
  return series;
}

export async function findRecords(client: Client, data: DataSet): Promise<KnownRecords> {
  const random = new Random(data.seed, 'known records');
  const gather = async (resource: string, query: () => string): Promise<string[]> => {
    const ids = new Set<string>();
    for (let asked = 0; asked < LISTS; asked++) {
      const { items } = await client.list(address(`/api/v1/${resource}`, { q: query(), limit: 100 }));
      for (const { id } of items) ids.add(id);
    }
    return [...ids];
  };
  return {
    institutions: await gather('institutions', () => random.pick(data.institutions).town.region),
    descriptions: await gather('descriptions', () => subject(random, random.weighted(LANGUAGES))),
    authorities: await gather('authorities', () => beginning(random, random.pick(data.creators).name, 4)),
    wideSeries: await wideSeriesOf(client, data),
  };
}
