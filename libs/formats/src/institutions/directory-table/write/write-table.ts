import { pinnedSites } from '@metroon/model';
import { FURTHER_ROWS, GEOMETRY_SITE } from '../../../table/geojson';
import { BYTE_ORDER_MARK, csvRow } from '../../../table/write-csv';
import { splitForCells, workbookParts, type WorkbookPart } from '../../../table/write-xlsx';
import type { ExportedInstitution } from '../../values/fingerprint';
import { CONTINUATION, HEADERS, PLACING_HEADERS, type DirectoryRow } from '../layout';
import { toRows } from './to-rows';

type Batches = AsyncIterable<ExportedInstitution[]> | Iterable<ExportedInstitution[]>;

const inOrder = (row: DirectoryRow, headers: string[]): string[] =>
  headers.map((header) => row[header] ?? '');

export async function* writeInstitutionCsv(batches: Batches): AsyncGenerator<string> {
  yield `${BYTE_ORDER_MARK}${HEADERS.join(',')}\r\n`;
  for await (const batch of batches) {
    const rows = batch.flatMap(toRows);
    yield rows.map((row) => csvRow(inOrder(row, HEADERS))).join('');
  }
}

function withContinuations(row: DirectoryRow): DirectoryRow[] {
  const rows: DirectoryRow[] = [{}];
  for (const [header, text] of Object.entries(row)) {
    splitForCells(text).forEach((piece, index) => {
      const placing = (): DirectoryRow =>
        Object.fromEntries(PLACING_HEADERS.map((key) => [key, row[key] ?? '']));
      (rows[index] ??= { ...placing(), [CONTINUATION]: String(index) })[header] = piece;
    });
  }
  return rows;
}

/** The members of the ZIP that a workbook is. */
export function writeInstitutionWorkbook(batches: Batches, sheet: string): WorkbookPart[] {
  const headers = [...HEADERS, CONTINUATION];
  async function* rows(): AsyncGenerator<string[][]> {
    for await (const batch of batches) {
      const own = batch.flatMap(toRows).flatMap(withContinuations);
      yield own.map((row) => inOrder(row, headers));
    }
  }
  return workbookParts({ sheet, headers, numbers: ['latitude', 'longitude'], rows: rows() });
}

/**
 * The properties are the first row. The geometry takes the place of its site's coordinates, so moving it
 * moves the site.
 */
function featureOf(institution: ExportedInstitution): object {
  const { id, record } = institution;
  const [pinned] = pinnedSites(record.sites);
  const site = pinned && String(record.sites.indexOf(pinned) + 1);
  const [first, ...further] = toRows(institution).map(({ authorizedFormOfName: name, ...row }) => ({
    name,
    ...row,
    ...(row.site === site && { latitude: undefined, longitude: undefined }),
  }));
  return {
    type: 'Feature',
    id,
    geometry: pinned
      ? { type: 'Point', coordinates: [pinned.position.longitude, pinned.position.latitude] }
      : null,
    properties: { ...first, [GEOMETRY_SITE]: site, [FURTHER_ROWS]: further.length > 0 ? further : undefined },
  };
}

export async function* writeInstitutionGeoJson(batches: Batches): AsyncGenerator<string> {
  let count = 0;
  yield '{"type":"FeatureCollection","features":[';
  for await (const batch of batches)
    yield batch.map((one) => `${count++ > 0 ? ',' : ''}\n${JSON.stringify(featureOf(one))}`).join('');
  yield '\n]}\n';
}
