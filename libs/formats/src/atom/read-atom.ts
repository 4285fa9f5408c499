import { compact } from '@metroon/language';
import { readTables } from '../institutions/read-tables';
import {
  emptyReading,
  rejection,
  warning,
  type Format,
  type Reading,
  type ReadOptions,
  type RecordKind,
} from '../reading';
import { Remarks } from '../remarks';
import { oneLine, type Table } from '../table/table';
import { readAtomAuthorities, readAtomRelationships } from './atom-authorities';
import { readBareNameMarks } from './atom-bare-names';
import { readAtomDescriptions } from './atom-descriptions';
import { inOurWords } from './atom-institutions';
import { AtomColumns, AtomRow } from './atom-row';

interface FileKind {
  kind: RecordKind;
  /** The header has one column of each of these groups. */
  signs: string[][];
  read(rows: AtomRow[], reading: Reading): void;
}

const HEADER_SEARCH_ROWS = 30;
/**
 * A list of institutions may say what kind of entity each holder is. These columns tell it from a file of
 * authority records.
 */
const OF_INSTITUTIONS = [
  'city',
  'streetaddress',
  'country',
  'latitude',
  'openingtimes',
  'telephone',
  'email',
];
const FILE_KINDS: FileKind[] = [
  { kind: 'authorities', signs: [['subjectauthorizedformofname']], read: readAtomRelationships },
  {
    kind: 'authorities',
    signs: [['authorizedformofname'], ['typeofentity', 'datesofexistence']],
    read: readAtomAuthorities,
  },
  {
    kind: 'descriptions',
    signs: [
      ['title', 'levelofdescription'],
      [
        'levelofdescription',
        'parentid',
        'scopeandcontent',
        'eventdates',
        'eventactors',
        'extentandmedium',
        'repository',
      ],
    ],
    read: readAtomDescriptions,
  },
];

function kindOf(cells: string[]): FileKind | undefined {
  const headers = cells.map(compact);
  if (OF_INSTITUTIONS.some((name) => headers.includes(name))) return undefined;
  return FILE_KINDS.find(({ signs }) => signs.every((group) => group.some((name) => headers.includes(name))));
}

/** Reads any of AtoM's files. Undefined for any other table. */
export function readAtomTables(format: Format, tables: Table[], options: ReadOptions): Reading | undefined {
  for (const table of tables) {
    const headerIndex = table.rows.slice(0, HEADER_SEARCH_ROWS).findIndex(({ cells }) => kindOf(cells));
    const [header, ...body] = headerIndex < 0 ? [] : table.rows.slice(headerIndex);
    const file = header && kindOf(header.cells);
    if (!file) continue;

    const width = header.cells.length;
    const tooWide = new Set(body.filter(({ cells }) => cells.slice(width).some(Boolean)));
    const errors = [
      ...table.unreadable,
      ...Array.from(tooWide, ({ at, cells }) =>
        rejection('tooManyCells', { cells: cells.length, columns: width }, at),
      ),
    ];
    const reading = { ...emptyReading(format, file.kind), problems: errors, rejected: errors.length };
    const columns = new AtomColumns(header.cells, options.columns);
    const remarks = new Remarks();
    const rows = body.filter((row) => !tooWide.has(row) && row.cells.join() !== header.cells.join());
    file.read(
      rows.map((row) => new AtomRow(row, columns, options, remarks)),
      reading,
    );

    const skipped = tables
      .filter((other) => other !== table && other.rows.length > 0)
      .map(({ sheet }) => sheet);
    const notes = [
      ...table.rows
        .slice(0, headerIndex)
        .map(({ at, cells }) => warning('notARow', { text: oneLine(cells.join(' ')).trim() }, at)),
      ...(skipped.length > 0 ? [warning('sheetsSkipped', { sheets: skipped.join(', ') })] : []),
      ...(body.length === 0 ? [warning('noRows', {})] : []),
    ];
    const mapped = [...columns.read]
      .sort(([a], [b]) => a - b)
      .map(([index, field]) => ({ header: header.cells[index] ?? '', field }));
    const leftOver = header.cells.filter(
      (_, index) => !columns.read.has(index) && rows.some(({ cells }) => cells[index]),
    );
    return {
      ...readBareNameMarks(reading),
      columns: [{ sheet: table.sheet, mapped, leftOver }],
      problems: [...reading.problems, ...notes, ...remarks.all()],
    };
  }
  const institutions = tables.map(inOurWords);
  if (!institutions.some(Boolean)) return undefined;
  const reworded = tables.map((table, index) => institutions[index] ?? table);
  return readBareNameMarks(readTables(format, reworded, options));
}
