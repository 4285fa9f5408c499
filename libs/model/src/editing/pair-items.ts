import { stableJson } from '../same-value';
import { isGroup } from './groups';
import { hasOriginalId, idsOf, writtenId, writtenIds } from './item-ids';
import { compareItems, isSiteItem, LESSER_SIGNS, repeatsExactly, shareNaturalKey } from './natural-keys';

/** The item of an earlier list that an item was. */
export interface Origin {
  index: number;
  /** False if the item only stands in the other's place, and may be something else. */
  isSure: boolean;
}

export interface PairingOptions {
  /** The field that holds the list. */
  field?: unknown;
  /**
   * The later list is a whole record stated again by a file or a program, which cannot send ids. A site that
   * stands in another's place is then that site with a corrected address.
   */
  isRestated?: boolean;
}

/** The first item of this list is the record's heading. */
export const HEADINGS = 'authorisedNames';

/** Finds the origins of a list's items, one kind of evidence after another. Each item is paired at most once. */
export class Pairing {
  readonly origins: (Origin | undefined)[];
  private readonly free: Set<number>;
  private readonly added = new Set<number>();

  constructor(
    private readonly before: readonly unknown[],
    private readonly after: readonly unknown[],
    private readonly options: PairingOptions = {},
  ) {
    this.origins = after.map(() => undefined);
    this.free = new Set(before.keys());
  }

  /** Does nothing if either item is paired already. */
  pair(from: number, to: number, isSure: boolean): void {
    if (this.isOpen(to) && this.free.delete(from)) this.origins[to] = { index: from, isSure };
  }

  /** Declares an item of the later list new, whatever its place. */
  leaveUnpaired(to: number): void {
    const origin = this.origins[to];
    if (origin) this.free.add(origin.index);
    this.origins[to] = undefined;
    this.added.add(to);
  }

  /** Pairs by id, then by equal content, then by a natural key that only one item on each side has. */
  byEvidence(): this {
    const { before, after } = this;
    const written = writtenIds(after);
    if (written.some(Boolean)) this.byKey(idsOf(before), written);
    this.byKey(before.map(stableJson), after.map(stableJson));
    // The later list may be an older version, as in an undo, whose ids were not yet written.
    if (this.open().length > 0 && before.some(writtenId)) this.byKey(writtenIds(before), idsOf(after));
    this.byUniqueSign(repeatsExactly);
    this.byUniqueSign(shareNaturalKey);
    // A new item may be given the number or the name of one that it replaces, so lesser signs do not count for it.
    for (const sign of LESSER_SIGNS) this.byUniqueSign((a, b) => !hasOriginalId(b) && sign(a, b));
    return this;
  }

  /** Pairs what is left by its place in the list. */
  byPlace(): this {
    const { before, after, options } = this;
    if (options.field === HEADINGS && after.length > 0) this.pair(0, 0, !hasOriginalId(after[0]));
    const open = this.open().filter((to) => isGroup(after[to]) && !hasOriginalId(after[to]));
    const isOnlyChoice = open.length === 1 && this.free.size === 1;
    const pairInPlace = (from: number, to: number): void => {
      if (!isGroup(before[from])) return;
      const agrees = compareItems(before[from], after[to]) !== 'different';
      this.pair(from, to, options.isRestated ? agrees || isSiteItem(after[to]) : agrees && isOnlyChoice);
    };
    const kindOf = (item: unknown): unknown => isGroup(item) && (item.kind ?? item.column);
    const freeByKind = Map.groupBy(this.free, (from) => kindOf(before[from]));
    for (const [kind, places] of Map.groupBy(open, (to) => kindOf(after[to]))) {
      const earlier = freeByKind.get(kind) ?? [];
      if (earlier.length === places.length)
        for (const [rank, to] of places.entries()) pairInPlace(earlier[rank] ?? -1, to);
    }
    for (const to of open) pairInPlace(to, to);
    return this;
  }

  private isOpen(to: number): boolean {
    return !this.origins[to] && !this.added.has(to);
  }

  private open(): number[] {
    return [...this.after.keys()].filter((to) => this.isOpen(to));
  }

  private byKey(earlier: (string | undefined)[], later: (string | undefined)[]): void {
    const candidates = Map.groupBy(this.free, (from) => earlier[from]);
    for (const to of this.open()) {
      const from = later[to] === undefined ? undefined : candidates.get(later[to])?.shift();
      if (from !== undefined) this.pair(from, to, true);
    }
  }

  private byUniqueSign(sign: (a: unknown, b: unknown) => boolean): void {
    const { before, after } = this;
    const matches = this.open().flatMap((to) =>
      [...this.free].filter((from) => sign(before[from], after[to])).map((from) => ({ from, to })),
    );
    const byEarlier = Map.groupBy(matches, ({ from }) => from);
    const byLater = Map.groupBy(matches, ({ to }) => to);
    for (const { from, to } of matches)
      if (byEarlier.get(from)?.length === 1 && byLater.get(to)?.length === 1) this.pair(from, to, true);
  }
}

/** For each item of `after`, the item of `before` that it was, or in whose place it stands. */
export function pairItems(
  before: readonly unknown[],
  after: readonly unknown[],
  options?: PairingOptions,
): (Origin | undefined)[] {
  return new Pairing(before, after, options).byEvidence().byPlace().origins;
}

/** For each item of `after`, the index of the item of `before` that it surely was. Use it to move values between versions. */
export function sureOrigins(
  before: readonly unknown[],
  after: readonly unknown[],
  options?: PairingOptions,
): (number | undefined)[] {
  return pairItems(before, after, options).map((origin) => (origin?.isSure ? origin.index : undefined));
}

/** Like `sureOrigins`, with the items that only stand in another's place. Use it to compare versions. */
export function alignItems(
  before: readonly unknown[],
  after: readonly unknown[],
  options?: PairingOptions,
): (number | undefined)[] {
  return pairItems(before, after, options).map((origin) => origin?.index);
}
