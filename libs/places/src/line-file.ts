import { readFileSync } from 'node:fs';

const NEWLINE = 10;

/** A tab-separated file held as bytes. It opens at once, and a line's offset serves as its id. */
export class LineFile {
  private readonly bytes: Buffer;

  constructor(path: string) {
    this.bytes = readFileSync(path);
  }

  fieldsAt(offset: number): string[] {
    return this.bytes.toString('utf8', offset, this.bytes.indexOf(NEWLINE, offset)).split('\t');
  }

  *offsets(): Generator<number> {
    for (let at = 0; at < this.bytes.length; at = this.bytes.indexOf(NEWLINE, at) + 1 || Infinity) yield at;
  }

  /** The lines that begin with a prefix. The file must be sorted by its bytes. */
  *startingWith(prefix: string): Generator<string[]> {
    const wanted = Buffer.from(prefix);
    const compareAt = (offset: number): number =>
      this.bytes.compare(
        wanted,
        0,
        wanted.length,
        offset,
        Math.min(offset + wanted.length, this.bytes.length),
      );
    let low = 0;
    let high = this.bytes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = middle === 0 ? 0 : this.bytes.lastIndexOf(NEWLINE, middle - 1) + 1;
      if (compareAt(start) < 0) low = this.bytes.indexOf(NEWLINE, start) + 1;
      else high = start;
    }
    for (
      let at = low;
      at < this.bytes.length && compareAt(at) === 0;
      at = this.bytes.indexOf(NEWLINE, at) + 1
    ) {
      yield this.fieldsAt(at);
    }
  }
}
