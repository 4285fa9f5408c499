import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Where a `SpillFile` keeps a value: the value itself if it is in memory, or else its number in the file. */
export type SpillPosition<Value extends object> = Value | number;

const KEPT_IN_MEMORY = 2000;
const BYTES_PER_WRITE = 2 ** 18;

/** The file is unlinked at once, so the system frees it even if the process crashes. */
function openNamelessFile(): number {
  const path = join(tmpdir(), `metroon-${randomUUID()}`);
  const descriptor = openSync(path, 'ax+', 0o600);
  unlinkSync(path);
  return descriptor;
}

/**
 * Keeps JSON values: the first few in memory, and the rest in a temporary file.
 * What `get` gives may be a copy, and must not be changed.
 */
export class SpillFile {
  private inMemory = 0;
  private descriptor: number | undefined;
  private readonly offsets = [0];
  private unwritten: string[] = [];
  private written = 0;
  private last: { position: number; value: object } | undefined;

  put<Value extends object>(value: Value): SpillPosition<Value> {
    if (this.inMemory++ < KEPT_IN_MEMORY) return value;
    const json = JSON.stringify(value);
    const end = (this.offsets.at(-1) ?? 0) + Buffer.byteLength(json);
    const position = this.offsets.push(end) - 2;
    this.unwritten.push(json);
    if (end - this.written >= BYTES_PER_WRITE) this.flush();
    return position;
  }

  get<Value extends object>(position: SpillPosition<Value>): Value {
    if (typeof position !== 'number') return position;
    if (this.last?.position !== position) {
      const start = this.offsets[position] ?? 0;
      const end = this.offsets[position + 1] ?? 0;
      const bytes = Buffer.allocUnsafe(end - start);
      readSync(end > this.written ? this.flush() : (this.descriptor ?? -1), bytes, 0, bytes.length, start);
      this.last = { position, value: JSON.parse(bytes.toString()) as object };
    }
    return this.last.value as Value;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private flush(): number {
    this.descriptor ??= openNamelessFile();
    writeFileSync(this.descriptor, this.unwritten.join(''));
    this.unwritten = [];
    this.written = this.offsets.at(-1) ?? 0;
    return this.descriptor;
  }
}
