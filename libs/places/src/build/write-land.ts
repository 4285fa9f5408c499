import { LAST_LAND_LEVEL, type LandTile } from '@metroon/model';
import GeoJSONVT from 'geojson-vt';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Outline } from './outlines';

const EXTENT = 8192;

export function writeLand(directory: string, outlines: Outline[]): void {
  const features = outlines.map(({ polygons }) => ({
    type: 'Feature' as const,
    properties: {},
    geometry: { type: 'MultiPolygon' as const, coordinates: polygons },
  }));
  const options = { extent: EXTENT, buffer: 64, tolerance: 10, maxZoom: LAST_LAND_LEVEL };
  const tiles = new GeoJSONVT({ type: 'FeatureCollection', features }, options);
  mkdirSync(join(directory, 'land'));
  for (let level = 0; level <= LAST_LAND_LEVEL; level++) {
    for (let x = 0; x < 2 ** level; x++) {
      for (let y = 0; y < 2 ** level; y++) {
        const shapes = tiles.getTile(level, x, y)?.features ?? [];
        const countries = shapes.map(({ geometry }) => (geometry as number[][][]).map((ring) => ring.flat()));
        const tile: LandTile = { extent: EXTENT, countries };
        writeFileSync(join(directory, 'land', `${level}-${x}-${y}.json`), JSON.stringify(tile));
      }
    }
  }
}
