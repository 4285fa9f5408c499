import { element, markupOf, startTag, XML_DECLARATION, type Xml } from '../xml/write-xml';

export interface Sheet {
  sheet: string;
  headers: string[];
  /** The headers of the columns whose cells are numbers. All others are text, and so are never run. */
  numbers: string[];
  rows: AsyncIterable<string[][]>;
}

export interface WorkbookPart {
  name: string;
  content: AsyncIterable<string> | Iterable<string>;
}

const LONGEST_CELL = 32_767;
const OOXML = 'http://schemas.openxmlformats.org';
const MAIN = `${OOXML}/spreadsheetml/2006/main`;
const RELATIONS = `${OOXML}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const XLSX_MEDIA_TYPE = `${TYPE}.sheet`;

/** The places of the formats in `STYLES`. Format 49 is text, which keeps what is typed as it is. */
const NUMBER = 0;
const TEXT = 1;
const HEADER = 2;
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** Pieces that each fit a cell. An ellipsis on both sides of a cut keeps the spaces there from being trimmed. */
export function splitForCells(text: string): string[] {
  const pieces: string[] = [];
  let rest = text;
  while (rest.length > LONGEST_CELL) {
    const cut = LONGEST_CELL - (rest.slice(0, LONGEST_CELL - 1).isWellFormed() ? 1 : 2);
    pieces.push(`${rest.slice(0, cut)}…`);
    rest = `…${rest.slice(cut)}`;
  }
  return [...pieces, rest];
}

export const joinCells = (start: string, rest: string): string =>
  start.replace(/…$/, '') + rest.replace(/^…/, '');

const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function cell(place: string, text: string, style: number): string {
  if (style === NUMBER) return `<c r="${place}"><v>${Number(text)}</v></c>`;
  // ECMA-376 Part 1, 22.9.2.19: `_x0041_` would be read as a letter.
  const escaped = markupOf(text.replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_'));
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

async function* worksheet({ headers, numbers, rows }: Sheet): AsyncGenerator<string> {
  const names = headers.map((_, index) => columnName(index));
  const styles = headers.map((header) => (numbers.includes(header) ? NUMBER : TEXT));
  let line = 0;
  const row = (cells: string[]): string => {
    line++;
    const written = cells.map(
      (text, index) =>
        text && cell(`${names[index]}${line}`, text, line === 1 ? HEADER : (styles[index] ?? TEXT)),
    );
    return `<row r="${line}">${written.join('')}</row>\n`;
  };
  const pane = element('pane', { ySplit: 1, topLeftCell: 'A2', activePane: 'bottomLeft', state: 'frozen' });
  const widths = styles.map((style, index) =>
    element('col', { min: index + 1, max: index + 1, width: 24, customWidth: 1, style }),
  );
  const view = element('sheetViews', {}, element('sheetView', { workbookViewId: 0 }, pane));
  yield `${XML_DECLARATION}${startTag('worksheet', { xmlns: MAIN })}${markupOf([view, element('cols', {}, widths)])}`;
  yield `<sheetData>${row(headers)}`;
  for await (const batch of rows) yield batch.map(row).join('');
  yield `</sheetData><autoFilter ref="A1:${names.at(-1)}${line}"/></worksheet>`;
}

function relations(...targets: [type: string, target: string][]): Xml {
  const all = targets.map(([type, Target], index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONS}/${type}`, Target }),
  );
  return element('Relationships', { xmlns: `${OOXML}/package/2006/relationships` }, all);
}

/** A workbook of one sheet, made as it is read. `write-excel-file` would need all the rows at once. */
export function workbookParts(sheet: Sheet): WorkbookPart[] {
  const part = (name: string, root: Xml): WorkbookPart => ({ name, content: [XML_DECLARATION, root.markup] });
  const typed = (name: string, type: string): Xml =>
    element('Override', { PartName: `/xl/${name}.xml`, ContentType: `${TYPE}.${type}+xml` });
  const types = [
    element('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    typed('workbook', 'sheet.main'),
    typed('worksheets/sheet1', 'worksheet'),
    typed('styles', 'styles'),
  ];
  const sheets = element('sheets', {}, element('sheet', { name: sheet.sheet, sheetId: 1, 'r:id': 'rId1' }));
  return [
    part('[Content_Types].xml', element('Types', { xmlns: `${OOXML}/package/2006/content-types` }, types)),
    part('_rels/.rels', relations(['officeDocument', 'xl/workbook.xml'])),
    part('xl/workbook.xml', element('workbook', { xmlns: MAIN, 'xmlns:r': RELATIONS }, sheets)),
    part(
      'xl/_rels/workbook.xml.rels',
      relations(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
    ),
    { name: 'xl/styles.xml', content: [XML_DECLARATION, STYLES] },
    { name: 'xl/worksheets/sheet1.xml', content: worksheet(sheet) },
  ];
}
