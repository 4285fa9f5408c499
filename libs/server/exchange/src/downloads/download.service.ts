import type { RecordKind } from '@metroon/model';
import { HttpProblem, type Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { setImmediate as pause } from 'node:timers/promises';
import type { Chunks, ExportFormat } from '../export/export-format';
import { ExportService } from '../export/export.service';
import { zipped } from '../export/zip-stream';

const MS_BETWEEN_PAUSES = 10;

/** Lets other requests in while a long export is made. */
async function* withPauses(chunks: Chunks): AsyncGenerator<string | Uint8Array> {
  let began = performance.now();
  for await (const chunk of chunks) {
    yield chunk;
    if (performance.now() - began < MS_BETWEEN_PAUSES) continue;
    await pause();
    began = performance.now();
  }
}

@Injectable()
export class DownloadService {
  constructor(private readonly exports: ExportService) {}

  formatNamed(kind: RecordKind, name: string): ExportFormat {
    const formats = this.exports.formats(kind);
    const format = formats.find((one) => one.name === name);
    if (format) return format;
    throw new HttpProblem(400, 'badParameterLike', {
      name: 'format',
      example: formats.map((one) => one.name).join(' | '),
    });
  }

  /** Sends several files as a ZIP. A single file, or the file of one record asked for `alone`, is sent as it is. */
  async send(
    reader: Reader,
    reply: FastifyReply,
    {
      format,
      kind,
      ids,
      alone = false,
    }: { format: ExportFormat; kind: RecordKind; ids: string[]; alone?: boolean },
  ): Promise<void> {
    const files = format.files(await this.exports.job(reader), { [kind]: ids });
    let download = { name: `${format.name}.zip`, content: zipped(files) as Chunks, type: 'application/zip' };
    if (format.layout === 'file' || (alone && format.layout === 'perRecord')) {
      const first = await files[Symbol.asyncIterator]().next();
      if (first.done) throw new HttpProblem(404, 'noSuchRecord');
      download = { ...first.value, type: format.mediaType };
    }
    await reply
      .type(download.type)
      .header('content-disposition', `attachment; filename="${download.name}"`)
      .header('x-robots-tag', 'noindex')
      .send(Readable.from(withPauses(download.content), { objectMode: false }));
  }
}
