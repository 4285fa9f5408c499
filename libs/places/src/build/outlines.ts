import type { FeatureCollection, MultiPolygon, Polygon, Position } from 'geojson';
import isoCountries from 'i18n-iso-countries';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';

export interface Outline {
  code: string | undefined;
  polygons: Position[][][];
}

/** The outlines are drawn on a sphere. On a flat map a ring must run on past 180° rather than jump. */
function unwrap(ring: Position[]): Position[] {
  let previous: number | undefined;
  const flat = ring.map(([longitude = 0, latitude = 0]): [number, number] => {
    previous = longitude + 360 * Math.round(((previous ?? longitude) - longitude) / 360);
    return [previous, latitude];
  });
  const first = flat[0];
  const last = flat.at(-1);
  if (!first || !last || Math.abs(first[0] - last[0]) < 180) return flat;
  // Antarctica goes right round the world, and closes through the pole.
  return [...flat, [last[0], -90], [first[0], -90], first];
}

/** The countries of Natural Earth at 1:10 million. */
export function readOutlines(): Outline[] {
  const world = createRequire(import.meta.url)('world-atlas/countries-10m.json') as Topology<{
    countries: GeometryCollection;
  }>;
  const { features } = feature(world, world.objects.countries) as FeatureCollection<Polygon | MultiPolygon>;
  return features.map(({ id, geometry }) => ({
    code: id === undefined ? undefined : isoCountries.numericToAlpha2(id),
    polygons: (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).map((rings) =>
      rings.map(unwrap),
    ),
  }));
}
