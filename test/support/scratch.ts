import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary folder for the files and the database of one test file. */
export class Scratch {
  readonly path = mkdtempSync(join(tmpdir(), 'metroon-test-'));
  private files = 0;

  file(content, name = `file-${++this.files}.csv`) {
    writeFileSync(join(this.path, name), content);
    return join(this.path, name);
  }

  remove() {
    rmSync(this.path, { recursive: true, force: true });
  }
}

export function csv(rows, delimiter = ',') {
  const cell = (value) =>
    /["\n,;\t]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : value;
  return rows.map((row) => `${row.map(cell).join(delimiter)}\n`).join('');
}
