import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { likeliestTowns, type TownName } from '../likeliest-towns';
import { townKey } from '../town-name';
import { readRegionNames, type GeoNamesTown } from './geonames';
import { writeLines } from './write-lines';

/**
 * Suggestions for a prefix that more names than this share are computed in the build, to keep typing fast.
 */
const MOST_SCANNED = 60;

/** Strings of UTF-8 bytes sort in the order in which `LineFile` searches. */
function writeSorted(path: string, lines: string[]): void {
  const sorted = Buffer.from(lines.join('\n')).toString('latin1').split('\n').sort();
  writeFileSync(path, `${sorted.join('\n')}\n`, 'latin1');
}

function commonBeginnings(names: TownName[], before = ''): string[] {
  const byNext = Map.groupBy(names, ({ key }) => key.codePointAt(before.length));
  return [...byNext].flatMap(([next, group]) => {
    if (next === undefined || group.length <= MOST_SCANNED) return [];
    const beginning = before + String.fromCodePoint(next);
    return [
      [beginning, ...likeliestTowns(beginning, group)].join('\t'),
      ...commonBeginnings(group, beginning),
    ];
  });
}

export function writeGazetteer(directory: string, towns: GeoNamesTown[]): void {
  const offsets = writeLines(
    join(directory, 'towns.tsv'),
    towns.map((t) => [
      t.name,
      t.latitude,
      t.longitude,
      t.country,
      t.admin1,
      t.admin2,
      t.population,
      +t.minor,
    ]),
  );
  const names = towns.flatMap((town, index) => {
    const own = townKey(town.name);
    const keys = new Set([own, ...town.otherNames.map(townKey)]);
    keys.delete('');
    return Array.from(keys, (key) => ({
      key,
      offset: offsets[index] ?? 0,
      isOther: key !== own,
      population: town.population,
    }));
  });
  writeSorted(
    join(directory, 'names.tsv'),
    names.map(({ key, offset, isOther }) => `${key}\t${offset}\t${+isOther}`),
  );
  writeSorted(join(directory, 'beginnings.tsv'), commonBeginnings(names));
  writeFileSync(join(directory, 'regions.json'), JSON.stringify(readRegionNames()));
}
