import { LIMITS } from '@metroon/model';
import { unzipSync, zipSync } from 'fflate';
import { constants, deflateRawSync } from 'node:zlib';
import writeXlsx from 'write-excel-file/node';
import { ead } from '../support/ead';

const MEGABYTE = 2 ** 20;
const SHEET = 'xl/worksheets/sheet1.xml';
const zip = (files) => Buffer.from(zipSync(files, { level: 0 }));

/** A ZIP whose first file really unpacks to some megabytes of spaces, and states the size that it is told to. */
function bomb(name, megabytes, stated = megabytes * MEGABYTE, others = {}) {
  const block = deflateRawSync(Buffer.alloc(MEGABYTE, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const bytes = zip({
    [name]: Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]),
    ...others,
  });
  // The method and the size, in the local header and in the central directory.
  for (const at of [8, bytes.readUInt32LE(bytes.length - 6) + 10]) {
    bytes.writeUInt16LE(8, at);
    bytes.writeUInt32LE(stated, at + 14);
  }
  return bytes;
}

const laughs = Array.from(
  { length: 10 },
  (_, level) => `<!ENTITY l${level + 1} "${`&l${level};`.repeat(10)}">`,
).join('');
const LONG = 'x'.repeat(LIMITS.fieldCharacters + 1);

/** By name: a file that is past one limit, and what the refusal must say. */
export async function oversizedFiles() {
  const { [SHEET]: sheet, ...book } = unzipSync(await writeXlsx([['name'], ['Port Archives']]).toBuffer());
  const withRow = (row) =>
    zip({
      ...book,
      [SHEET]: Buffer.from(Buffer.from(sheet).toString().replace('</sheetData>', `${row}</sheetData>`)),
    });
  const withValueAt = (column, row) => withRow(`<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`);
  const locked = Buffer.from(zipSync({ 'a.csv': Buffer.from('name\nPort Archives\n') }));
  locked[locked.readUInt32LE(locked.length - 6) + 8] |= 1;
  return {
    'large.zip': [bomb('a.csv', 3000), /unpack to more than 1024 MB/],
    'lying.zip': [bomb('a.csv', 3000, 1000), /damaged: too many bytes/],
    'nested.zip': [
      zip({ 'a.zip': bomb('a.csv', 1, 1000 * MEGABYTE), 'b.zip': bomb('b.csv', 1000) }),
      /unpack to more than 1024 MB/,
    ],
    'locked.zip': [locked, /has a password/],
    'large.xlsx': [bomb(SHEET, 300, undefined, book), /unpack to more than 256 MB/],
    'lying.xlsx': [bomb(SHEET, 3000, 1000, book), /damaged: too many bytes/],
    'sparse.xlsx': [withValueAt('ZZ', 1_000_000), /spans more than 20,000,000 cells/],
    'wide.xlsx': [withValueAt('XFD', 1_000_000), /more than 2,000 columns/],
    'tall.xlsx': [withRow('<row r="2000000000"/>'), /damaged: <row r="2000000000"/],
    'deep.xml': [ead({ more: '<odd>'.repeat(500_000) }), /nested more than 1200 levels/],
    'laughs.xml': [
      `<!DOCTYPE ead [<!ENTITY l0 "ha">${laughs}]>${ead({ title: '&l10;' })}`,
      /expands to too much/,
    ],
    'repeated.xml': [
      `<!DOCTYPE ead [<!ENTITY a "${'x'.repeat(50_000)}">]>${ead({ title: '&a;'.repeat(50_000) })}`,
      /expands to too much/,
    ],
    'circular.xml': [
      `<!DOCTYPE ead [<!ENTITY a "&b;"><!ENTITY b "&a;">]>${ead({ title: '&a;' })}`,
      /refers to itself/,
    ],
    'text.xml': [ead({ title: LONG }), /<unittitle> has more than 1,000,000 characters/],
    'attribute.xml': [
      ead({ attributes: `level="${LONG}"` }),
      /<archdesc> has more than 1,000,000 characters/,
    ],
    'deep.json': [`{"features": ${'['.repeat(500_000)}`, /nested more than 40 levels/],
    'wide.json': [
      JSON.stringify({
        features: Array.from({ length: 30_000 }, (_, index) => ({ properties: { [index]: 1 } })),
      }),
      /more than 2,000 columns/,
    ],
    'wide.csv': [`name${',x'.repeat(50_000)}\nPort Archives\n`, /more than 2,000 columns/],
    'cell.csv': [
      `name,history\nPort Archives,${LONG}\nKept beside a long cell,\n`,
      /column 2 has more than 1,000,000 characters/,
    ],
    'name.csv': [
      `name\n${'x'.repeat(LIMITS.nameCharacters + 1)}\nKept beside a long name\n`,
      /more than 2,000 characters/,
    ],
  };
}
