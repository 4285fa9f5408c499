import type { DataSet } from '../data/data-set.ts';
import { unitsOf, WIDE_FONDS } from '../data/holdings.ts';
import type { Kind } from '../data/write-files.ts';
import { ORDINARY_DAYS } from '../questions/filters.ts';

/** In POSIX form, whose sign is the reverse. PostgreSQL's own zone rules may be older than Node's. */
function ordinaryOffset(timeZone: string): string {
  const name = new Date(ORDINARY_DAYS).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' });
  const [, sign, offset = '0'] = /GMT([+-])(.*)/.exec(name) ?? [];
  return `FIX${sign === '+' ? '-' : '+'}${offset}`;
}

export interface Table {
  name: string;
  /** The imported kind that its loading is compared with. */
  kind: Kind;
  columns: string;
  indexes: string[];
  rows(data: DataSet): Iterable<(string | number | undefined)[]>;
}

/** A stored vector of some columns, with falling weights. */
function words(...groups: string[][]): string {
  const vectors = groups.map((columns, rank) => {
    const text = columns.map((column) => `coalesce(${column}, '')`).join(" || ' ' || ");
    return `setweight(to_tsvector('simple', ${text}), '${'ABC'[rank]}')`;
  });
  return `words tsvector GENERATED ALWAYS AS (${vectors.join(' || ')}) STORED`;
}

/** The wide fonds comes first, and its series is the unit after its top level. */
export const WIDE_SERIES_ID = 1;

function* descriptionRows({ seed, fonds: all }: DataSet): ReturnType<Table['rows']> {
  if (all[0]?.code !== WIDE_FONDS) throw new Error('The wide fonds must come first.');
  let id = 0;
  for (const fonds of all) {
    const above: { id: number; years?: [number, number] }[] = [];
    for (const { depth, level, code, title, years: own, extent, scope } of unitsOf(seed, fonds)) {
      const parent = above[depth - 1];
      const years = own ?? parent?.years;
      const creator = depth ? undefined : fonds.creator?.name;
      above[depth] = { id, years };
      yield [
        id++,
        parent?.id,
        fonds.holder.index,
        level,
        code,
        title,
        creator,
        extent,
        scope,
        years?.[0],
        years?.[1],
      ];
    }
  }
}

export const TABLES: Table[] = [
  {
    name: 'institution',
    kind: 'institutions',
    columns: `id integer, identifier text, name text, english_name text, other_name text, type text,
      country text, region text, city text, street text, latitude float8, longitude float8,
      services text[], schedule integer, time_zone text, history text, holdings text,
      x float8 GENERATED ALWAYS AS (longitude / 360 + 0.5) STORED,
      y float8 GENERATED ALWAYS AS (0.5 - asinh(tand(latitude)) / (2 * pi())) STORED,
      ${words(['name', 'english_name', 'other_name'], ['city', 'region', 'street'], ['history', 'holdings'])}`,
    indexes: [
      '(id)',
      '(name)',
      '(country)',
      '(type)',
      'USING gin (services)',
      'USING gist (point(longitude, latitude))',
      'USING gin (words)',
    ],
    rows: ({ institutions }) =>
      institutions.map((one) => {
        const { town, point = town } = one;
        return [
          ...[one.index, one.identifier, one.name, one.englishName, one.otherName, one.type],
          ...[
            town.country,
            town.region.replace(/ (province|region)$/i, ''),
            one.city,
            one.street,
            point.latitude,
            point.longitude,
          ],
          ...[`{${one.services}}`, one.schedule?.id, town.timeZone, one.history, one.holdings],
        ];
      }),
  },
  {
    name: 'opening',
    kind: 'institutions',
    columns:
      'schedule integer, time_zone text, weekday integer, opens integer, closes integer, in_august boolean',
    indexes: ['(time_zone, weekday, opens)'],
    rows: ({ institutions }) =>
      new Map(institutions.map((one) => [`${one.schedule?.id} ${one.town.timeZone}`, one]))
        .values()
        .flatMap(({ schedule, town }) =>
          (schedule?.spans ?? []).map(({ weekday, from, to }) => [
            ...[schedule?.id, town.timeZone, weekday, from, to],
            String(!schedule?.closedInAugust),
          ]),
        ),
  },
  {
    name: 'zone',
    kind: 'institutions',
    columns: 'time_zone text, fixed text',
    indexes: [],
    rows: ({ institutions }) =>
      Array.from(new Set(institutions.map(({ town }) => town.timeZone)), (zone) => [
        zone,
        ordinaryOffset(zone),
      ]),
  },
  {
    name: 'creator',
    kind: 'creators',
    columns: `id integer, identifier text, entity_type text, name text, dates text, history text, ${words(['name'])}`,
    indexes: ['(id)', 'USING gin (words)'],
    rows: ({ creators }) =>
      creators.map((one) => [one.index, one.identifier, one.entityType, one.name, one.dates, one.history]),
  },
  {
    name: 'description',
    kind: 'descriptions',
    columns: `id integer, parent integer, holder integer, level text, code text, title text, creator text,
      extent text, scope text, first_year integer, last_year integer, ${words(['title'], ['creator'], ['scope'])}`,
    indexes: [
      '(id)',
      '(parent, id)',
      '(holder)',
      'USING gin (words)',
      'USING gin (words) WHERE parent IS NULL',
    ],
    rows: descriptionRows,
  },
];
