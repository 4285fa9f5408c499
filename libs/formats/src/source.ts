/** The bytes of a file, which can be read from the start any number of times. */
export interface Source {
  chunks(): Iterable<Buffer>;
}

const CHUNK_BYTES = 2 ** 18;

export function sourceOf(bytes: Uint8Array): Source {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    *chunks() {
      for (let at = 0; at < buffer.length; at += CHUNK_BYTES) yield buffer.subarray(at, at + CHUNK_BYTES);
    },
  };
}

/** The first bytes of a file, which are enough to detect its format. */
export function headOf(source: Source): Buffer {
  const [first = Buffer.alloc(0)] = source.chunks();
  return first;
}

export function wholeOf(source: Source): Buffer {
  return Buffer.concat([...source.chunks()]);
}
