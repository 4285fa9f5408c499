import { BASE_TILE_SIZE, type MapLabel } from '@metroon/model';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LineFile } from './line-file';

/** Each label in `labels.bin` is its x, y, first level and the offset of its line in `labels.tsv`. */
export const LABEL_FIELDS = 4;
/** Above this zoom level countries are not named, to leave room for the names of towns. */
export const LAST_COUNTRY_LEVEL = 4;
/** A label that starts in a neighbouring tile may reach this many pixels into this one. */
const LABEL_OVERLAP_PIXELS = 160;

/** The outlines and place names of the map that ships with Metroon. */
export class BaseMap {
  private readonly positions: Float64Array;
  private readonly lines: LineFile;

  constructor(private readonly directory: string) {
    this.positions = new Float64Array(new Uint8Array(readFileSync(join(directory, 'labels.bin'))).buffer);
    this.lines = new LineFile(join(directory, 'labels.tsv'));
  }

  /** A `LandTile`, as JSON. */
  land(level: number, x: number, y: number): Promise<string> {
    return readFile(join(this.directory, 'land', `${level}-${x}-${y}.json`), 'utf8');
  }

  labels(level: number, tileX: number, tileY: number): MapLabel[] {
    const world = BASE_TILE_SIZE * 2 ** level;
    const inTile = (pixel: number): boolean =>
      pixel > -LABEL_OVERLAP_PIXELS && pixel < BASE_TILE_SIZE + LABEL_OVERLAP_PIXELS;
    const field = (index: number): number => this.positions[index] ?? Infinity;
    const labels: MapLabel[] = [];
    for (let at = 0; field(at + 2) <= level; at += LABEL_FIELDS) {
      const y = field(at + 1) * world - tileY * BASE_TILE_SIZE;
      if (!inTile(y)) continue;
      for (const turn of [-1, 0, 1]) {
        const x = (field(at) + turn) * world - tileX * BASE_TILE_SIZE;
        if (!inTile(x)) continue;
        const [kind, name] = this.lines.fieldsAt(field(at + 3)) as [MapLabel['kind'], string];
        if (kind === 'country' && level > LAST_COUNTRY_LEVEL) continue;
        labels.push({ kind, name, x: Math.round(x), y: Math.round(y) });
      }
    }
    return labels;
  }
}
