import type { GeocodedPlaces } from '@metroon/model';
import { z } from 'zod';

export const TIMEOUT_SECONDS = 8;

const MOST_PLACES = 5;
const OPENSTREETMAP = '© OpenStreetMap contributors';

const degrees = (most: number): z.ZodType<number> =>
  z.union([z.number(), z.string().min(1).transform(Number)]).pipe(z.number().min(-most).max(most));
const answerSchema = z.array(
  z.object({ display_name: z.string(), lat: degrees(90), lon: degrees(180), licence: z.string().optional() }),
);

/** `base` is the service's address, with or without `/search`. Its own parameters, such as a key, are kept. */
export function searchAddress(base: string, words: string, lang: string): URL {
  const url = new URL(base);
  url.pathname = url.pathname.replace(/(\/search(\.php)?)?\/?$/, '/search$2');
  const parameters = { q: words, format: 'json', limit: String(MOST_PLACES), 'accept-language': lang };
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url;
}

/** The usage policy wants to know which application asks, so the request names this directory. */
export async function askNominatim(url: URL, origin: string): Promise<GeocodedPlaces> {
  const response = await fetch(url, {
    headers: { 'user-agent': `Metroon (directory of archives; +${origin})` },
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
  });
  const body = await response.text();
  if (!response.ok) throw new Error(`Status ${response.status}`);
  const places = answerSchema.parse(JSON.parse(body)).slice(0, MOST_PLACES);
  return {
    items: places.map(({ display_name: name, lat, lon }) => ({ name, latitude: lat, longitude: lon })),
    attribution: places[0]?.licence ?? OPENSTREETMAP,
  };
}
