import type { Position } from '@metroon/model';

const DECIMAL = String.raw`\d+(?:[.,]\d+)?`;
const SEXAGESIMAL = new RegExp(
  String.raw`^(${DECIMAL})\s*(?:[°º]\s*(?:(${DECIMAL})\s*['′’]\s*(?:(${DECIMAL})\s*(?:["″”]|'')?)?)?)?$`,
);

/** Degrees as people write them: `48,85`, `−3.7`, `3.7° W`, `37°58'46"N`. */
export function parseDegrees(written: string): number | undefined {
  const text = written
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/^'/, '')
    .trim();
  if (/^[-+]?\d*[.,]?\d+(e[-+]?\d+)?$/i.test(text)) return Number(text.replace(',', '.'));
  // O is left out: it is west in French and Spanish, and east in German.
  const [, sign = '', body = '', suffix = ''] = /^([-+NSEW]?)\s*(.*?)\s*([NSEW]?)$/i.exec(text) ?? [];
  const parts = SEXAGESIMAL.exec(body);
  if (!parts) return undefined;
  const [degrees = 0, minutes = 0, seconds = 0] = parts
    .slice(1)
    .map((part?: string) => Number(part?.replace(',', '.') ?? 0));
  if (minutes >= 60 || seconds >= 60) return undefined;
  const size =
    parts[2] === undefined ? degrees : Number((degrees + minutes / 60 + seconds / 3600).toFixed(6));
  return /[-SW]/i.test(sign + suffix) ? -size : size;
}

/** Latitude and longitude from one cell: `48.85, 2.35`, `48,85; 2,35` or `POINT(2.35 48.85)`. */
export function splitCoordinates(written: string): [string, string] | undefined {
  const [, x, y] = /^point\s*\(\s*(\S+)\s+(\S+)\s*\)$/i.exec(written) ?? [];
  if (x && y) return [y, x];
  const text = written.replace(/^[([]|[)\]]$/g, '');
  for (const separator of [/\s*[;/|]\s*/, /,\s+/, /(?<=[NS])\s*,?\s*(?=\d)/, /\s+/, /,/]) {
    const [latitude, longitude, ...more] = text.split(separator);
    if (latitude && longitude && more.length === 0) return [latitude, longitude];
  }
  return undefined;
}

/** Undefined if the two are not a position either way round. Zero and zero is how exports say "unknown". */
export function parsePosition(latitudeText: string, longitudeText: string): Position | undefined {
  const latitude = parseDegrees(latitudeText);
  const longitude = parseDegrees(longitudeText);
  if (latitude === undefined || longitude === undefined || (latitude === 0 && longitude === 0))
    return undefined;
  const fits = (north: number, east: number): boolean => Math.abs(north) <= 90 && Math.abs(east) <= 180;
  if (fits(latitude, longitude)) return { latitude, longitude, origin: 'stated' };
  return fits(longitude, latitude)
    ? { latitude: longitude, longitude: latitude, origin: 'swapped' }
    : undefined;
}
