import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { townKey } from '../town-name';
import { readRegionNames, type GeoNamesTown } from './geonames';
import { writeLines } from './write-lines';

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
    return Array.from(keys, (key) => `${key}\t${offsets[index]}\t${key === own ? 0 : 1}\n`);
  });
  // Strings of UTF-8 bytes sort in the order in which `LineFile` searches.
  const sorted = Buffer.from(names.join('')).toString('latin1').split('\n').slice(0, -1).sort();
  writeFileSync(join(directory, 'names.tsv'), `${sorted.join('\n')}\n`, 'latin1');
  writeFileSync(join(directory, 'regions.json'), JSON.stringify(readRegionNames()));
}
