import { OWN_KEY, warning, type Entry, type Problem } from '@metroon/formats';
import { compact, originalOf, retag, UNDETERMINED } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { distinct, headingOf, identifiersOf, ISIL, isVisitorSite } from '@metroon/model';
import { matchKey } from '@metroon/platform';
import {
  countriesDiffer,
  identifiersDiffer,
  localitySigns,
  namesPlainlyDiffer,
  overlap,
  sameName,
  sameNameAndPlace,
  traitsOf,
  type Traits,
} from '@metroon/store';

export interface Row {
  entry: Entry;
  /** The row's place in its file. */
  order: number;
  traits: Traits;
  /** Equal for rows that say the same, wherever they stand and whatever their key. */
  content: string;
}

type Test = (a: Row, b: Row) => boolean;

/** An inferred language or country depends on the other rows of the file, so it is no part of what a row says. */
export function statedContent({
  record,
  types,
  internal,
}: Entry): Pick<Entry, 'record' | 'types' | 'internal'> {
  const { inferredLanguage = UNDETERMINED, inferredCountry, ...rest } = record;
  const stated = { ...rest, country: inferredCountry ? undefined : rest.country };
  const unmapped = record.unmapped.toSorted((a, b) => a.column.localeCompare(b.column, 'en'));
  const content = { record: { ...stated, unmapped }, types, internal };
  return inferredLanguage === UNDETERMINED ? content : retag(content, inferredLanguage, UNDETERMINED);
}

/** Row keys are compared only within one sheet, because each sheet numbers its own rows. */
function keysDiffer({ entry: a }: Row, { entry: b }: Row): boolean {
  return (
    a.rowKey !== undefined && b.rowKey !== undefined && a.at.sheet === b.at.sheet && a.rowKey !== b.rowKey
  );
}

/** Whether the rows were separate records in the directory that exported them, even if they share an identifier. */
function wereKeptApart(a: Row, b: Row): boolean {
  return keysDiffer(a, b) && [a, b].every(({ entry }) => entry.rowKey?.startsWith(OWN_KEY));
}

function isTranslation({ entry: a }: Row, { entry: b }: Row): boolean {
  return a.lang !== b.lang && !a.record.inferredLanguage && !b.record.inferredLanguage;
}

const claimsIsil = ({ entry }: Row): boolean =>
  identifiersOf(entry.record).some(({ scheme }) => scheme === ISIL);

/** Matches a row with only a postal address by its contacts, because a post box may be in another town. */
function isAddressOf(a: Row, b: Row): boolean {
  const onlyPost = ({ entry }: Row): boolean => !entry.record.sites.some(isVisitorSite);
  return (onlyPost(a) || onlyPost(b)) && overlap(a.traits.contacts, b.traits.contacts);
}

class Groups {
  private readonly groupOf: Map<Row, Row[]>;

  /** Rows are taken in the order of their content, so that the order of the file decides nothing. */
  constructor(private readonly rows: Row[]) {
    this.groupOf = new Map(rows.map((row) => [row, [row]]));
  }

  /**
   * Joins the groups of rows that share a key and belong together, unless any two of their rows are at odds.
   * Rows that belong together must share a sign, which spares comparing each of a thousand namesakes with each.
   */
  join(
    keysOf: (row: Row) => string[],
    together: Test,
    atOdds: Test = () => false,
    signsOf: (row: Row) => string[] = () => [''],
  ): void {
    for (const bucket of this.buckets(keysOf).values()) {
      if (bucket.length === 1) continue;
      const bySign = new Map<string, [number, Row][]>();
      bucket.forEach((row, index) => {
        const signs = distinct(signsOf(row), String);
        const candidates = [...new Map(signs.flatMap((sign) => bySign.get(sign) ?? []))];
        for (const sign of signs) if (!bySign.get(sign)?.push([index, row])) bySign.set(sign, [[index, row]]);
        for (const [, earlier] of candidates.sort(([a], [b]) => a - b)) {
          const ours = this.of(row);
          const theirs = this.of(earlier);
          if (ours === theirs || !together(row, earlier)) continue;
          if (ours.some((one) => theirs.some((other) => atOdds(one, other)))) continue;
          for (const member of ours) this.groupOf.set(member, theirs);
          theirs.push(...ours);
        }
      });
    }
  }

  buckets(keysOf: (row: Row) => string[]): Map<string, Row[]> {
    const buckets = new Map<string, Row[]>();
    for (const row of this.rows) {
      for (const key of distinct(keysOf(row), String)) {
        if (!buckets.get(key)?.push(row)) buckets.set(key, [row]);
      }
    }
    return buckets;
  }

  of(row: Row): Row[] {
    return this.groupOf.get(row) ?? [row];
  }
}

const identifierKeys = ({ traits }: Row): string[] =>
  traits.identifiers.map(({ value }) => compact(value) || value);

function sharedIdentifiers(groups: Groups): Problem[] {
  return [...groups.buckets(identifierKeys)].flatMap(([key, bucket]) => {
    const inOrder = bucket.toSorted((a, b) => a.order - b.order);
    const [first, ...others] = inOrder.filter(
      (row, index) => inOrder.findIndex((one) => groups.of(one) === groups.of(row)) === index,
    );
    if (!first) return [];
    return others.map((row) => {
      const value = row.traits.identifiers[identifierKeys(row).indexOf(key)]?.value ?? key;
      const name = originalOf(headingOf(first.entry.record)).text;
      return warning('sharedIdentifier', { value, name, line: first.entry.at.line ?? 1 }, row.entry.at);
    });
  });
}

/** The rows of a file, gathered by the institution that they describe. Both keep the order of the file. */
export function groupRows(entries: Entry[], lexicon: Lexicon): { groups: Row[][]; problems: Problem[] } {
  const rows = entries.map((entry, order): Row => ({
    entry,
    order,
    traits: traitsOf(entry.record),
    content: matchKey(statedContent(entry)),
  }));
  // Our own exports are gathered as they are read, and what the exporter kept apart stays apart.
  const groups = new Groups(
    rows
      .filter(({ entry }) => !entry.exported)
      .sort((a, b) => Number(a.content > b.content) - Number(a.content < b.content)),
  );
  const always = (): boolean => true;

  groups.join(
    ({ entry }) => (entry.rowKey === undefined ? [] : [`${entry.at.sheet}\n${entry.rowKey}`]),
    always,
  );
  groups.join(({ entry }) => (entry.at.feature === undefined ? [] : [String(entry.at.feature)]), always);
  groups.join(identifierKeys, always, (a, b) => {
    if (countriesDiffer(a.traits, b.traits) || wereKeptApart(a, b)) return true;
    if (isTranslation(a, b)) return false;
    if (keysDiffer(a, b)) return claimsIsil(a) || claimsIsil(b) || !sameName(a.traits, b.traits);
    return namesPlainlyDiffer(a.traits, b.traits, lexicon);
  });
  const areOthers: Test = (a, b) => keysDiffer(a, b) || identifiersDiffer(a.traits, b.traits);
  groups.join(({ content }) => [content], always, areOthers);
  groups.join(
    ({ traits }) => traits.nameKeys,
    (a, b) => !keysDiffer(a, b) && (sameNameAndPlace(a.traits, b.traits) || isAddressOf(a, b)),
    areOthers,
    ({ traits }) => [...traits.places.flatMap(localitySigns), ...traits.contacts],
  );

  const inOrder = [...new Set(rows.map((row) => groups.of(row)))].map((group) =>
    group.toSorted((a, b) => a.order - b.order),
  );
  return { groups: inOrder, problems: sharedIdentifiers(groups) };
}
