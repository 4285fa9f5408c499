import { withRoom } from '../columns';

const CHUNK_BITS = 20;
const CHUNK_BYTES = 1 << CHUNK_BITS;
/** The longest number, and then the zero and the address that lead to the next slice. */
const SLICE_END = 5 + 5;
const LARGEST_SLICE = 2048;
// Each list takes `STRIDE` numbers in `lists`, at these offsets.
const HEAD = 0;
const TAIL = 1;
const END = 2;
const LAST = 3;
const COUNT = 4;
const STRIDE = 5;
const FIELD_BITS = 3;

/**
 * For each word, the documents that have it, in about two bytes each: the distance from the one before
 * and the field, as a variable-length number. A list is a chain of slices that grow with it, cut from
 * chunks that are never copied.
 */
export class Postings {
  /** By word: its place in `lists`, or the negative of its only entry, or 0. Most words are rare or absent. */
  private listOf = new Int32Array(0);
  private lists = new Int32Array(0);
  private listsEnd = STRIDE;
  private readonly chunks: Uint8Array[] = [];
  private free = 0;

  /** One more than the highest word that may have a list. */
  get size(): number {
    return this.listOf.length;
  }

  count(word: number): number {
    const list = this.listOf[word] ?? 0;
    return list > 0 ? this.lists[list + COUNT]! : Number(list < 0);
  }

  /** Documents are numbered from 1, and come in rising order. */
  add(word: number, document: number, field: number): void {
    if (word >= this.listOf.length) this.listOf = withRoom(this.listOf, word);
    let list = this.listOf[word]!;
    if (list === 0) {
      this.listOf[word] = -((document << FIELD_BITS) | field);
      return;
    }
    if (list < 0) {
      const only = -list;
      list = this.listOf[word] = this.listsEnd;
      this.lists = withRoom(this.lists, (this.listsEnd += STRIDE));
      this.append(list, only >>> FIELD_BITS, only & 7);
    }
    this.append(list, document, field);
  }

  /** Writes `document * 8 + field` for each document of a word, and gives their number. */
  read(word: number, into: Int32Array): number {
    const count = this.count(word);
    if (count === 1) into[0] = -this.listOf[word]!;
    if (count < 2) return count;
    const head = this.lists[this.listOf[word]! + HEAD]!;
    let bytes = this.chunks[head >>> CHUNK_BITS]!;
    let at = head & (CHUNK_BYTES - 1);
    let base = 0;
    for (let index = 0; index < count; index++) {
      let byte = bytes[at++]!;
      if (byte === 0) {
        const next = bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24);
        bytes = this.chunks[next >>> CHUNK_BITS]!;
        at = next & (CHUNK_BYTES - 1);
        byte = bytes[at++]!;
      }
      let value = byte & 127;
      for (let shift = 7; byte > 127; shift += 7) value |= ((byte = bytes[at++]!) & 127) << shift;
      into[index] = base + value;
      base = (base + value) & ~7;
    }
    return count;
  }

  private append(list: number, document: number, field: number): void {
    const { lists } = this;
    if (lists[list + END]! - lists[list + TAIL]! < SLICE_END) this.extend(list);
    const tail = lists[list + TAIL]!;
    const bytes = this.chunks[tail >>> CHUNK_BITS]!;
    const start = tail & (CHUNK_BYTES - 1);
    let at = start;
    let value = ((document - lists[list + LAST]!) << FIELD_BITS) | field;
    for (; value > 127; value >>>= 7) bytes[at++] = value | 128;
    bytes[at++] = value;
    lists[list + TAIL] = tail + at - start;
    lists[list + LAST] = document;
    lists[list + COUNT]!++;
  }

  private extend(list: number): void {
    const { lists, chunks } = this;
    const count = lists[list + COUNT]!;
    const size = Math.min(LARGEST_SLICE, SLICE_END + 10 + (count >> 1));
    if (this.free + size > chunks.length * CHUNK_BYTES) {
      this.free = chunks.length * CHUNK_BYTES;
      chunks.push(new Uint8Array(CHUNK_BYTES));
    }
    const slice = this.free;
    this.free += size;
    if (count === 0) lists[list + HEAD] = slice;
    else {
      const tail = lists[list + TAIL]!;
      const bytes = chunks[tail >>> CHUNK_BITS]!;
      for (let byte = 0; byte < 4; byte++)
        bytes[(tail & (CHUNK_BYTES - 1)) + 1 + byte] = slice >>> (8 * byte);
    }
    lists[list + TAIL] = slice;
    lists[list + END] = slice + size;
  }
}
