import { isOrdinary } from '../questions/filters.ts';
import { escapeLiteral as quoted } from 'pg';
import type { Filter } from '../questions/question.ts';
import { WIDE_SERIES_ID } from './tables.ts';

/** Clusters across the world at zoom 0: one for every 56 pixels. */
const CELLS = 256 / 56;

const all = (...conditions: unknown[]): string => conditions.filter(Boolean).join(' AND ') || 'true';

function tsquery({ q = '', unfinished }: Filter): string {
  const words = q.match(/[\p{L}\p{N}]+/gu) ?? [];
  return `to_tsquery('simple', ${quoted(words.join(' & ') + (unfinished ? ':*' : ''))})`;
}

const material = (filter: Filter): string =>
  all(
    `words @@ ${tsquery(filter)}`,
    filter.from && `last_year >= ${filter.from} AND first_year <= ${filter.to}`,
  );

/** It knows no public holidays, which spares it work. */
function openAt(at: string): string {
  return `(schedule, time_zone) IN (
    SELECT schedule, time_zone
    FROM (SELECT time_zone, ${quoted(at)}::timestamptz AT TIME ZONE coalesce(${isOrdinary(at) ? 'fixed' : 'NULL'}, time_zone) AS clock FROM zone) AS local
    JOIN opening USING (time_zone)
    WHERE weekday = date_part('isodow', clock)::integer AND (in_august OR date_part('month', clock) <> 8)
      AND opens <= (date_part('hour', clock) * 60 + date_part('minute', clock))::integer
      AND closes > (date_part('hour', clock) * 60 + date_part('minute', clock))::integer)`;
}

const site = ({ bbox, service, open, at }: Filter): string =>
  all(
    bbox && `point(longitude, latitude) <@ box(point(${bbox.slice(0, 2)}), point(${bbox.slice(2)}))`,
    service && `services @> ARRAY[${quoted(service)}]`,
    open && at && openAt(at),
  );

const country = (filter: Filter): string => all(filter.country && `country = ${quoted(filter.country)}`);
const type = (filter: Filter): string => all(filter.type && `type = ${quoted(filter.type)}`);

/** The institutions that have the words or hold something that has them. */
function found(filter: Filter, ranked: boolean): string {
  if (!filter.q) return '(SELECT *, 0 AS rank FROM institution) AS found';
  const rank = ranked ? `ts_rank(words, ${tsquery(filter)})` : '0';
  const inPeriod = `EXISTS (SELECT FROM description WHERE holder = institution.id
    AND last_year >= ${filter.from} AND first_year <= ${filter.to})`;
  return `institution JOIN (
    SELECT id, max(rank) AS rank FROM (
      SELECT id, 1 + ${rank} AS rank FROM institution
      WHERE ${all(`words @@ ${tsquery(filter)}`, filter.from && inPeriod)}
      UNION ALL
      SELECT holder, max(${rank}) FROM description WHERE ${material(filter)} GROUP BY holder
    ) AS hit GROUP BY id
  ) AS found USING (id)`;
}

const matching = (filter: Filter): string =>
  `FROM ${found(filter, false)} WHERE ${all(site(filter), country(filter), type(filter))}`;

export function mapSql(filter: Filter): string {
  const across = `${CELLS * 2 ** (filter.zoom ?? 0)}::float8`;
  return `SELECT count(*)::integer AS total, avg(latitude) AS latitude, avg(longitude) AS longitude, min(id)
    ${matching(filter)} GROUP BY floor(x * ${across}), floor(y * ${across})`;
}

export const identifiersSql = (filter: Filter): string => `SELECT identifier ${matching(filter)}`;

/** The total, the first page and the facets, each of which is counted without its own filter. */
export function institutionsSql(filter: Filter): string {
  const both = all(country(filter), type(filter));
  const facet = (name: string, value: string, where: string): string =>
    `(SELECT json_object_agg(value, count)
      FROM (SELECT ${value} AS value, count(*) FROM hit WHERE ${where} GROUP BY 1) AS counts) AS ${name}`;
  const order = filter.near
    ? `point(longitude, latitude) <-> point(${filter.near.toReversed()})`
    : 'rank DESC, name';
  return `WITH hit AS MATERIALIZED (
      SELECT id, name, country, region, type, services, latitude, longitude, rank
      FROM ${found(filter, true)} WHERE ${site(filter)})
    SELECT (SELECT count(*)::integer FROM hit WHERE ${both}) AS total,
      (SELECT json_agg(page) FROM (SELECT * FROM hit WHERE ${both} ORDER BY ${order} LIMIT 20) AS page) AS items,
      ${facet('country', 'country', type(filter))}, ${facet('type', 'type', country(filter))},
      ${facet('region', 'country || region', both)}, ${facet('service', 'unnest(services)', both)}`;
}

export const descriptionsSql = (filter: Filter): string =>
  `SELECT (SELECT count(*)::integer FROM description WHERE ${material(filter)}) AS total,
    (SELECT json_agg(page) FROM (SELECT id, code, title FROM description WHERE ${material(filter)}
      ORDER BY ts_rank(words, ${tsquery(filter)}) DESC LIMIT 20) AS page) AS items`;

export const creatorsSql = (filter: Filter): string =>
  `SELECT (SELECT count(*)::integer FROM creator WHERE words @@ ${tsquery(filter)}) AS total,
    ARRAY(SELECT name FROM creator WHERE words @@ ${tsquery(filter)}
      ORDER BY ts_rank(words, ${tsquery(filter)}) DESC LIMIT 20) AS items`;

export function suggestionsSql(filter: Filter): string {
  const best = (name: string, table: string, where?: string): string =>
    `(SELECT ${name} FROM ${table} WHERE ${all(`words @@ ${tsquery(filter)}`, where)}
      ORDER BY ts_rank(words, ${tsquery(filter)}) DESC LIMIT 4)`;
  return [
    best('name', 'institution'),
    best('name', 'creator'),
    best('title', 'description', 'parent IS NULL'),
  ].join(' UNION ALL ');
}

export const recordSql = (table: string, id: number): string => `SELECT * FROM ${table} WHERE id = ${id}`;

export const siblingsSql = (offset: number, limit: number): string =>
  `SELECT (SELECT count(*)::integer FROM description WHERE parent = ${WIDE_SERIES_ID}) AS total,
    ARRAY(SELECT title FROM description WHERE parent = ${WIDE_SERIES_ID}
      ORDER BY id OFFSET ${offset} LIMIT ${limit}) AS titles`;
