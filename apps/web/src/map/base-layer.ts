import {
  BASE_TILE_SIZE,
  LAST_LAND_LEVEL,
  type LandTile,
  type MapLabel,
  type TileAddress,
} from '@metroon/model';
import L from 'leaflet';
import { getJson } from '../page/get-json';

const LABEL_FONTS: Record<MapLabel['kind'], string> = {
  country: '500 13px',
  city: '500 13px',
  town: '400 12px',
};
const CACHED_TILES = 64;

const cssVariable = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name);

function drawLand(
  context: CanvasRenderingContext2D,
  { extent, countries }: LandTile,
  enlargement: number,
  offset: L.Point,
): void {
  const scale = (BASE_TILE_SIZE * enlargement) / extent;
  const path = new Path2D();
  for (const ring of countries.flat()) {
    for (let at = 0; at < ring.length; at += 2) {
      path[at === 0 ? 'moveTo' : 'lineTo'](
        (ring[at] ?? 0) * scale - offset.x,
        (ring[at + 1] ?? 0) * scale - offset.y,
      );
    }
    path.closePath();
  }
  Object.assign(context, {
    fillStyle: cssVariable('--map-land'),
    strokeStyle: cssVariable('--map-border'),
    lineWidth: 0.7,
    lineJoin: 'round',
  });
  context.fill(path);
  context.stroke(path);
}

function drawLabels(
  context: CanvasRenderingContext2D,
  labels: MapLabel[],
  countries: Intl.DisplayNames,
): void {
  const family = cssVariable('--font-text');
  const halo = cssVariable('--map-land');
  const townInk = cssVariable('--map-town');
  const countryInk = cssVariable('--map-country');
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', strokeStyle: halo, lineWidth: 3 });
  for (const { kind, name, x, y } of labels) {
    const isCountry = kind === 'country';
    const text = isCountry ? (countries.of(name) ?? name) : name;
    // A town's name is drawn below its dot, so that a pin on the town does not cover it.
    const baseline = isCountry ? y : y + 16;
    Object.assign(context, {
      font: `${LABEL_FONTS[kind]} ${family}`,
      fillStyle: isCountry ? countryInk : townInk,
    });
    context.strokeText(text, x, baseline);
    context.fillText(text, x, baseline);
    if (isCountry) continue;
    context.beginPath();
    context.arc(x, y + 0.5, kind === 'city' ? 2.5 : 1.75, 0, 2 * Math.PI);
    context.fill();
  }
}

/** Borders and town names, drawn from the data that ships with Metroon. */
export class BaseLayer extends L.GridLayer {
  private readonly land = new Map<string, Promise<LandTile>>();
  private readonly countries: Intl.DisplayNames;

  constructor(lang: string, attribution: string) {
    super({ tileSize: BASE_TILE_SIZE, attribution });
    this.countries = new Intl.DisplayNames([lang, 'en'], { type: 'region', style: 'short' });
  }

  protected override createTile(coords: L.Coords, done: L.DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas');
    this.draw(canvas, coords).then(
      () => done(undefined, canvas),
      (error: Error) => done(error, canvas),
    );
    return canvas;
  }

  private async draw(canvas: HTMLCanvasElement, { x, y, z }: L.Coords): Promise<void> {
    const level = z - 1;
    const landLevel = Math.min(level, LAST_LAND_LEVEL);
    const enlargement = 2 ** (level - landLevel);
    const [land, labels] = await Promise.all([
      this.landAt({ level: landLevel, x: Math.floor(x / enlargement), y: Math.floor(y / enlargement) }),
      getJson('GET /basemap/labels/:level/:x/:y', { params: { level, x, y } }),
      document.fonts.ready,
    ]);
    const density = Math.min(2, Math.ceil(window.devicePixelRatio));
    canvas.width = canvas.height = BASE_TILE_SIZE * density;
    const context = canvas.getContext('2d');
    if (!context) return;
    context.scale(density, density);
    drawLand(
      context,
      land,
      enlargement,
      L.point(x % enlargement, y % enlargement).multiplyBy(BASE_TILE_SIZE),
    );
    drawLabels(context, labels, this.countries);
  }

  private landAt(params: TileAddress): Promise<LandTile> {
    const key = JSON.stringify(params);
    if (this.land.size > CACHED_TILES) this.land.clear();
    const tile = this.land.get(key) ?? getJson('GET /basemap/land/:level/:x/:y', { params });
    this.land.set(key, tile);
    tile.catch(() => this.land.delete(key));
    return tile;
  }
}
