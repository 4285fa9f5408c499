import type { UnitEntry } from '@metroon/formats';
import { compact, valuesOf } from '@metroon/language';
import { yearsOf, type DescriptionDraft } from '@metroon/model';
import { conflict } from '@metroon/store';
import { hash } from 'node:crypto';
import type { TreeUnit } from './tree-unit';

/** The signs by which a unit may be recognised in a later file. A sign that lacks one of its parts is not used. */
type Sign = (record: DescriptionDraft) => string[];

const titles: Sign = ({ title }) => [...new Set(valuesOf(title).map(compact))];
const code: Sign = ({ identifier }) => (identifier ? [identifier] : []);
const sourceId: Sign = ({ source }) => (source.id ? [source.id] : []);
const details: Sign = ({ identifier, dates, container }) => [
  JSON.stringify([identifier, dates.map(({ text }) => text), container]),
];
const years: Sign = ({ dates }) =>
  dates.some(({ from, to }) => from ?? to) ? [JSON.stringify(yearsOf(dates))] : [];
const both =
  (first: Sign, second: Sign): Sign =>
  (record) =>
    first(record).flatMap((one) => second(record).map((other) => `${one}\n${other}`));
const titlesOrNone: Sign = (record) => (record.title ? titles(record) : ['']);

/** Many exports number their `id` attributes afresh each time, so one alone counts for little. */
const ANYWHERE: Sign[] = [both(code, titles), both(sourceId, titles), both(sourceId, code)];
const AMONG_SIBLINGS: Sign[] = [both(details, titlesOrNone), code, titles, sourceId];

/** Groups by a digest of each sign, since a list may have a million. With `among`, other signs than its are skipped. */
function bySign<Unit extends { record: DescriptionDraft }>(
  sign: Sign,
  units: Unit[],
  among?: Map<string, unknown>,
): Map<string, Unit[]> {
  const groups = new Map<string, Unit[]>();
  for (const unit of units) {
    for (const value of sign(unit.record)) {
      const digest = hash('sha1', value, 'binary');
      if (among?.has(digest) !== false && !groups.get(digest)?.push(unit)) groups.set(digest, [unit]);
    }
  }
  return groups;
}

class Alignment {
  readonly pairs = new Map<UnitEntry, TreeUnit>();
  private readonly taken = new Set<TreeUnit>();

  pair(entry: UnitEntry, stored: TreeUnit): void {
    this.pairs.set(entry, stored);
    this.taken.add(stored);
  }

  /** Units with one sign pair off in their order. Across the tree a sign must be unique on both sides. */
  pairBy(sign: Sign, entries: UnitEntry[], stored: TreeUnit[], uniqueOnly: boolean): void {
    const open = entries.filter((entry) => !this.pairs.has(entry));
    const free = open.length > 0 ? stored.filter((unit) => !this.taken.has(unit)) : [];
    if (free.length === 0) return;
    const theirs = bySign(sign, free);
    for (const [value, ours] of bySign(sign, open, theirs)) {
      const partners = (theirs.get(value) ?? []).filter((unit) => !this.taken.has(unit));
      if (uniqueOnly && (ours.length > 1 || partners.length > 1)) continue;
      ours
        .filter((unit) => !this.pairs.has(unit))
        .forEach((unit, index) => partners[index] && this.pair(unit, partners[index]));
    }
  }

  /** Where as many unmatched units as stored ones follow the same neighbour, pairs them: they were retitled or translated. */
  pairByPlace(entries: UnitEntry[], stored: TreeUnit[], translating: boolean): void {
    const gaps = <Unit>(
      units: Unit[],
      anchor: (unit: Unit) => TreeUnit | undefined,
    ): Map<TreeUnit | undefined, Unit[]> => {
      let last: TreeUnit | undefined;
      const open = units.flatMap((unit) =>
        (last = anchor(unit) ?? last) && anchor(unit) ? [] : [{ unit, last }],
      );
      return new Map(
        Array.from(
          Map.groupBy(open, (one) => one.last),
          ([after, group]) => [after, group.map(({ unit }) => unit)],
        ),
      );
    };
    const theirs = gaps(
      stored.filter(({ removed }) => !removed),
      (unit) => (this.taken.has(unit) ? unit : undefined),
    );
    for (const [after, ours] of gaps(entries, (entry) => this.pairs.get(entry))) {
      const partners = theirs.get(after) ?? [];
      if (partners.length !== ours.length) continue;
      ours.forEach((entry, index) => {
        const partner = partners[index];
        const hasOtherCode = entry.record.identifier && partner?.record.identifier;
        const hasOtherYears = partner && conflict(years(entry.record), years(partner.record));
        if (partner && !hasOtherYears && (translating || !hasOtherCode)) this.pair(entry, partner);
      });
    }
  }
}

/** Each unit of an export has its id. A copy of one is a new unit. */
export function pairsById(
  entries: UnitEntry[],
  byId: Map<string | null | undefined, TreeUnit>,
): Map<UnitEntry, TreeUnit> {
  const taken = new Set<TreeUnit>();
  const pairs = new Map<UnitEntry, TreeUnit>();
  for (const entry of entries) {
    const stored = byId.get(entry.record.source.id);
    if (stored && taken.size < taken.add(stored).size) pairs.set(entry, stored);
  }
  return pairs;
}

/** Finds each unit of a finding aid among those stored, so that it keeps its address through revisions and translations. */
export function alignUnits(
  entries: UnitEntry[],
  tree: TreeUnit[],
  {
    translating,
    partial,
    known,
  }: { translating: boolean; partial: boolean; known?: Map<UnitEntry, TreeUnit> },
): Map<UnitEntry, TreeUnit> {
  const alignment = new Alignment();
  if (tree.length === 0) return alignment.pairs;
  const stored = tree.toSorted((a, b) => Number(a.removed) - Number(b.removed) || a.position - b.position);
  const storedBelow = Map.groupBy(stored, ({ parentId }) => parentId);
  const below = Map.groupBy(entries, ({ parent }) => parent);
  const [[top], [storedTop]] = [entries, storedBelow.get(null) ?? []];
  if (!top || !storedTop) return alignment.pairs;
  alignment.pair(top, storedTop);
  // The top keeps the tree's address, also where someone has moved its id to another level of the file.
  for (const [entry, unit] of known ?? [])
    if (entry !== top && unit !== storedTop) alignment.pair(entry, unit);
  for (const entry of entries) {
    const named = entry.storedId && stored.find(({ id }) => id === entry.storedId);
    if (named) alignment.pair(entry, named);
  }

  const descend = (match: (children: UnitEntry[], storedChildren: TreeUnit[]) => void): void =>
    entries.forEach((entry, index) => {
      const children = below.get(index);
      const partner = alignment.pairs.get(entry);
      if (children && partner) match(children, storedBelow.get(partner.id) ?? []);
    });
  const bySigns =
    (signs: Sign[]) =>
    (children: UnitEntry[], storedChildren: TreeUnit[]): void => {
      for (const sign of signs) alignment.pairBy(sign, children, storedChildren, false);
    };
  // Unchanged units in their old places are paired first, then moved ones, and last those whose content changed.
  descend(bySigns(AMONG_SIBLINGS.slice(0, 1)));
  for (const sign of ANYWHERE) alignment.pairBy(sign, entries, stored, true);
  descend(bySigns(AMONG_SIBLINGS.slice(0, -1)));
  for (const sign of [both(details, titles), code]) alignment.pairBy(sign, entries, stored, true);
  descend((children, storedChildren) => {
    bySigns(AMONG_SIBLINGS)(children, storedChildren);
    if (translating) alignment.pairBy(years, children, storedChildren, true);
    if (!partial || translating) alignment.pairByPlace(children, storedChildren, translating);
  });
  return alignment.pairs;
}
