import { ExplainedError } from '@metroon/model';
import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { z } from 'zod';
import { rejection } from '../reading';
import { toRows, type Row, type Table } from './table';
import { assertColumns } from './within-limits';

/** The column that holds each feature's position, as `latitude; longitude`. */
const GEOMETRY_COLUMN = 'geometry';

/** In our own GeoJSON: the rows of translations and further sites, and the site that the geometry is of. */
export const FURTHER_ROWS = 'furtherRows';
export const GEOMETRY_SITE = 'geometrySite';

type Properties = Record<string, unknown>;

const rowsSchema = z.array(z.record(z.string(), z.unknown()));
const collectionSchema = z.object({ features: z.array(z.unknown()) });
const featureSchema = z.object({
  id: z.union([z.string(), z.number()]).nullish(),
  properties: z.record(z.string(), z.unknown()),
  geometry: z.object({ type: z.string().nullish(), coordinates: z.array(z.unknown()).nullish() }).nullish(),
});

/** The line on which each feature starts. Throws if the text is not JSON. */
function featureLines(text: string): number[] {
  const lines: number[] = [];
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, _column, pathOf) => {
        const [key, index, deeper] = pathOf();
        if (key === 'features' && typeof index === 'number' && deeper === undefined) lines[index] = line + 1;
      },
      onError: (code, _offset, _length, line, column) => {
        throw new ExplainedError(
          'import.malformedJson',
          { column: column + 1, cause: printParseErrorCode(code) },
          line + 1,
        );
      },
    },
    { disallowComments: true },
  );
  return lines;
}

function cellText(value: unknown): string {
  if (Array.isArray(value)) return value.map(cellText).join('|');
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

function positionsIn(coordinates: unknown[]): unknown[][] {
  return Array.isArray(coordinates[0])
    ? coordinates.flatMap((part) => positionsIn([part].flat()))
    : [coordinates];
}

/** A point as it stands, and the middle of any other shape, such as the outline of a building. */
function centreOf(coordinates: unknown[]): string {
  const positions = positionsIn(coordinates);
  const middle = (axis: number): string => {
    if (positions.length === 1) return cellText(positions[0]?.[axis]);
    const values = positions.map((position) => Number(position[axis])).sort((a, b) => a - b);
    return (((values[0] ?? NaN) + (values.at(-1) ?? NaN)) / 2).toFixed(6);
  };
  return coordinates.length === 0 ? '' : `${middle(1)}; ${middle(0)}`;
}

/** A GIS may save a list as the text of its JSON. */
function ownRows(
  { [FURTHER_ROWS]: further, [GEOMETRY_SITE]: site, ...first }: Properties,
  centre: string,
): Properties[] {
  const given: unknown = typeof further === 'string' ? parse(further) : further;
  const rows = [first, ...(rowsSchema.safeParse(given).data ?? [])];
  const [latitude, longitude] = centre.split('; ');
  const placed = rows.find((row) => cellText(row.site) === cellText(site)) ?? first;
  return rows.map((row) => (row === placed && centre ? { ...row, latitude, longitude } : row));
}

/** A table with a column for each property. */
export function readGeoJson(text: string): Table {
  const lines = featureLines(text);
  const json: unknown = JSON.parse(text);
  const features =
    collectionSchema.safeParse(json).data?.features ?? (featureSchema.safeParse(json).success && [json]);
  if (!features) throw new ExplainedError('import.notGeoJson');

  const table: Table = { rows: [], unreadable: [] };
  const objects: [Row['at'], Properties][] = [];
  features.forEach((given, index) => {
    const at = { line: lines[index] ?? 1, feature: index + 1 };
    const feature = featureSchema.safeParse(given).data;
    if (!feature) {
      table.unreadable.push(rejection('notAFeature', {}, at));
      return;
    }
    const { id, properties, geometry } = feature;
    const coordinates = geometry?.coordinates ?? [];
    if ('originalCulture' in properties) {
      for (const row of ownRows(properties, centreOf(coordinates))) objects.push([at, row]);
      return;
    }
    // Each point of a MultiPoint is a site.
    const shapes =
      geometry?.type === 'MultiPoint' && coordinates.length > 0 ? positionsIn(coordinates) : [coordinates];
    for (const shape of shapes)
      objects.push([
        at,
        { ...(id != null && { '@id': id }), ...properties, [GEOMETRY_COLUMN]: centreOf(shape) },
      ]);
  });
  const header = [...new Set(objects.flatMap(([, values]) => Object.keys(values)))];
  assertColumns(header.length);
  const rows = objects.map(([at, values]) => ({
    at,
    cells: header.map((key) => (Object.hasOwn(values, key) ? cellText(values[key]) : '')),
  }));
  return { ...table, rows: toRows([{ at: { line: 1 }, cells: header }, ...rows]) };
}
