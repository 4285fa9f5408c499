import type { Creator } from './creators.ts';
import type { Institution } from './institutions.ts';
import { Random } from './random.ts';
import { COMMON_WORD, DESCRIPTION_PROBES, phrase, prose } from './words.ts';

export interface Fonds {
  code: string;
  holder: Institution;
  creator?: Creator;
  /** Its units, the top level included. A fonds of one unit is a row in a list, any other a finding aid. */
  size: number;
  /** All its files stand in one series. */
  wide?: boolean;
  /** It has none of the words that are counted exactly, so it can be added to a loaded directory. */
  unprobed?: boolean;
}

export interface Unit {
  depth: number;
  level: 'fonds' | 'series' | 'subseries' | 'file';
  code: string;
  title: string;
  years?: [number, number];
  extent?: string;
  scope?: string;
}

export const WIDE_FONDS = 'WIDE';
const SIBLINGS = 13_000;
const LISTED_SHARE = 0.05;

/**
 * A twentieth of the descriptions are fonds in lists, spread over a third of the institutions. The rest are in
 * finding aids of 2 to 20,000 units, most of which belong to a few holders.
 */
export function planHoldings(
  random: Random,
  total: number,
  institutions: Institution[],
  creators: Creator[],
): Fonds[] {
  const byLanguage = Map.groupBy(creators, ({ language }) => language);
  const all: Fonds[] = [];
  let left = total;
  const add = (size: number, holderRank: number, more?: Partial<Fonds>): void => {
    const holder = institutions[holderRank] as Institution;
    const creator = random.chance(0.85)
      ? random.favour(byLanguage.get(holder.language) ?? [], 200)
      : undefined;
    all.push({ code: `F${all.length}`, holder, creator, size, ...more });
    left -= size;
  };
  const holders = Math.ceil(institutions.length / 3);
  add(2 + Math.min(SIBLINGS, Math.round(total * 0.13)), 0, { code: WIDE_FONDS, wide: true });
  for (let listed = 0; listed < total * LISTED_SHARE; listed++) add(1, random.zipf(holders, holders / 20));
  while (left > 0) add(Math.min(left, 20_000, 1 + random.around(50, 1.5)), random.zipf(holders));
  return all;
}

/** In the order of the document. Units have about 250 characters of text, as those of real finding aids do. */
export function* unitsOf(seed: number, fonds: Fonds): Generator<Unit> {
  const random = new Random(seed, `units of ${fonds.code}`);
  const { language } = fonds.holder;
  const start = 1980 - random.zipf(600, 60);
  const end = Math.min(2020, start + random.int(10, 120));
  const unit = (number: number, depth: number, level: Unit['level']): Unit => {
    const isLeaf = level === 'file' || fonds.size === 1;
    const title = [
      phrase(random, language, 1 + random.around(isLeaf ? 6 : 3, 0.6)),
      ...(random.chance(0.2) ? [COMMON_WORD] : []),
      ...(isLeaf && !fonds.unprobed && random.chance(0.05) ? [random.favour(DESCRIPTION_PROBES, 0.3)] : []),
    ];
    const from = random.int(start, end);
    const years: Unit['years'] = depth ? [from, Math.min(end, from + random.zipf(30))] : [start, end];
    return {
      depth,
      level,
      code: depth ? `${fonds.code}/${number}` : fonds.code,
      title: title.join(' '),
      years: !depth || random.chance(0.85) ? years : undefined,
      extent: random.chance(0.4) ? `${random.around(4)} ${phrase(random, language, 1)}` : undefined,
      scope: !depth || random.chance(0.45) ? prose(random, language, depth ? 40 : 70) : undefined,
    };
  };
  yield unit(0, 0, 'fonds');
  let depth = 1;
  for (let number = 1; number < fonds.size; number++) {
    const divides = !fonds.wide && number > 1 && random.chance(0.05);
    if (number === 1 || (divides && random.chance(0.3))) {
      depth = 2;
      yield unit(number, 1, 'series');
    } else if (divides) {
      depth = 3;
      yield unit(number, 2, 'subseries');
    } else yield unit(number, depth, 'file');
  }
}
