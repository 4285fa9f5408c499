import { ExplainedError, isWebAddress, type StreetTiles } from '@metroon/model';

const OPENSTREETMAP = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const STREET_TILE_MODES = ['offered', 'default', 'off'];

function invalid(name: string, value: string, expected: string): ExplainedError {
  return new ExplainedError('usage.setting', { name, value, expected });
}

function readStreetTiles(env: NodeJS.ProcessEnv): StreetTiles | null {
  const mode = env.STREET_TILES || 'offered';
  const url = env.STREET_TILES_URL || OPENSTREETMAP;
  if (!STREET_TILE_MODES.includes(mode)) throw invalid('STREET_TILES', mode, STREET_TILE_MODES.join(' | '));
  if (!isWebAddress(url) || !url.includes('{z}')) throw invalid('STREET_TILES_URL', url, OPENSTREETMAP);
  const attribution = env.STREET_TILES_ATTRIBUTION || '© OpenStreetMap contributors';
  return mode === 'off' ? null : { url, attribution, byDefault: mode === 'default' };
}

/** What an operator sets in the environment. */
export class Settings {
  /** Without it, absolute addresses use the host that the request names. */
  readonly publicOrigin: string | undefined;
  readonly streetTiles: StreetTiles | null;
  /** `npm run dev` puts a module here that renders through Vite. */
  readonly renderer: string | undefined;

  constructor(env: NodeJS.ProcessEnv) {
    const publicUrl = env.PUBLIC_URL || undefined;
    if (publicUrl && (!isWebAddress(publicUrl) || new URL(publicUrl).pathname !== '/')) {
      throw invalid('PUBLIC_URL', publicUrl, 'https://archives.example.org');
    }
    this.publicOrigin = publicUrl && new URL(publicUrl).origin;
    this.streetTiles = readStreetTiles(env);
    this.renderer = env.METROON_RENDERER || undefined;
  }
}
