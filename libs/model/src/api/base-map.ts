/** Base map tiles are this many pixels wide, so the tiles of level 0 fill the world at zoom 1. */
export const BASE_TILE_SIZE = 512;
/** Outlines hold no more detail beyond this level, so closer views enlarge its tiles. */
export const LAST_LAND_LEVEL = 5;
export const LAST_LABEL_LEVEL = 17;

export type TileAddress = Record<'level' | 'x' | 'y', number>;

/** Coordinates run from 0 to `extent`, and a little beyond. */
export interface LandTile {
  extent: number;
  /** The rings of each country, each ring as x, y, x, y… */
  countries: number[][][];
}

/** At pixels of its tile. A country's `name` is its code, for the browser to translate. */
export interface MapLabel {
  kind: 'country' | 'city' | 'town';
  name: string;
  x: number;
  y: number;
}
