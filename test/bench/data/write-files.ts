import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Creator } from './creators.ts';
import type { DataSet } from './data-set.ts';
import { eadOf } from './ead.ts';
import { unitsOf, type Fonds } from './holdings.ts';
import { SERVICES, type Institution } from './institutions.ts';

type Row = Record<string, string | number | undefined>;

/** The folders that are written, in the order in which to import them. */
export const KINDS = ['institutions', 'creators', 'descriptions'] as const;
export type Kind = (typeof KINDS)[number];

const RECORDS_PER_LIST = 10_000;

export function writePieces(path: string, pieces: Iterable<string>): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, '');
  let waiting = '';
  for (const piece of pieces) {
    waiting += piece;
    if (waiting.length < 1 << 20) continue;
    appendFileSync(path, waiting);
    waiting = '';
  }
  appendFileSync(path, waiting);
}

export const csvLine = (cells: Row[string][]): string =>
  `${cells.map((cell) => (cell === undefined ? '' : `"${String(cell).replaceAll('"', '""')}"`)).join(',')}\n`;

function writeLists<Item>(stem: string, items: Item[], rowsOf: (item: Item) => Row[]): void {
  for (let first = 0; first < items.length; first += RECORDS_PER_LIST) {
    const rows = items.slice(first, first + RECORDS_PER_LIST).flatMap(rowsOf);
    const columns = Object.keys(rows[0] ?? {});
    const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
    writePieces(`${stem}-${first / RECORDS_PER_LIST}.csv`, lines.map(csvLine));
  }
}

function institutionRows(one: Institution): Row[] {
  const { identifier, town } = one;
  const original = {
    identifier,
    culture: one.language.tag,
    authorizedFormOfName: one.name,
    otherFormsOfName: one.otherName,
    types: one.type,
    streetAddress: one.street,
    city: one.city,
    region: town.region,
    country: town.country,
    latitude: one.point?.latitude,
    longitude: one.point?.longitude,
    email: `${identifier.toLowerCase()}@example.org`,
    website: `https://example.org/${identifier}`,
    openingHours: one.schedule?.text,
    timeZone: town.timeZone,
    history: one.history,
    holdings: one.holdings,
    ...Object.fromEntries(SERVICES.map((key) => [key, one.services.includes(key) ? 'Yes' : undefined])),
  };
  return one.englishName
    ? [original, { identifier, culture: 'en', authorizedFormOfName: one.englishName }]
    : [original];
}

const creatorRow = (one: Creator): Row => ({
  culture: one.language.tag,
  typeOfEntity: one.entityType,
  authorizedFormOfName: one.name,
  datesOfExistence: one.dates,
  history: one.history,
  descriptionIdentifier: one.identifier,
});

function fondsRows(seed: number, fonds: Fonds): Row[] {
  return Array.from(unitsOf(seed, fonds), (unit) => ({
    repository: fonds.holder.identifier,
    identifier: unit.code,
    title: unit.title,
    levelOfDescription: 'Fonds',
    eventDates: unit.years?.join('-'),
    eventActors: fonds.creator?.name,
    extentAndMedium: unit.extent,
    scopeAndContent: unit.scope,
    culture: fonds.holder.language.tag,
  }));
}

export function writeFindingAids(folder: string, seed: number, all: Fonds[]): void {
  for (const fonds of all) writePieces(join(folder, `${fonds.code}.xml`), eadOf(seed, fonds));
}

export function writeFiles(folder: string, { seed, institutions, creators, fonds }: DataSet): void {
  const listed = fonds.filter(({ size }) => size === 1);
  const described = fonds.filter(({ size }) => size > 1);
  writeLists(join(folder, 'institutions', 'list'), institutions, institutionRows);
  writeLists(join(folder, 'creators', 'list'), creators, (one) => [creatorRow(one)]);
  writeLists(join(folder, 'descriptions', 'list'), listed, (one) => fondsRows(seed, one));
  writeFindingAids(join(folder, 'descriptions'), seed, described);
}

/** One finding aid of 200 MB at scale 1. It names its holder and creator, so it can go into an empty directory. */
export function writeLargeFindingAid(path: string, { seed, scale, fonds }: DataSet): void {
  const large = { ...(fonds[0] as Fonds), code: 'LARGE', size: Infinity, wide: false };
  writePieces(path, eadOf(seed, large, 200e6 * scale));
}
