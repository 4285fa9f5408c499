import { writeFileSync } from 'node:fs';

/** Writes a file for `LineFile`, and gives the offset of each line. */
export function writeLines(path: string, rows: (string | number)[][]): number[] {
  const lines = rows.map((fields) => `${fields.join('\t')}\n`);
  writeFileSync(path, lines.join(''));
  let end = 0;
  return lines.map((line) => {
    const start = end;
    end += Buffer.byteLength(line);
    return start;
  });
}
