import { Zip, ZipDeflate } from 'fflate';
import type { ExportFile } from './export-format';

/** The files as one ZIP, made as it is read. */
export async function* zipped(files: AsyncIterable<ExportFile>): AsyncGenerator<Uint8Array> {
  const made: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    made.push(chunk);
  });
  for await (const { name, content } of files) {
    const member = new ZipDeflate(name, { level: 3 });
    zip.add(member);
    for await (const chunk of content) {
      member.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
      yield* made.splice(0);
    }
    member.push(new Uint8Array(), true);
  }
  zip.end();
  yield* made;
}
