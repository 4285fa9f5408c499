import { LIMITS } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import type { FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';

const LARGEST = LIMITS.uploadMegabytes * 2 ** 20;

/** The body is read only here, once its sender is known. The rest of one that is refused is dropped, so that the answer arrives. */
export async function readUpload({ body, headers }: FastifyRequest): Promise<Buffer> {
  if (!(body instanceof Readable)) throw new HttpProblem(415, 'badRequest');
  const assertFits = (size: number): void => {
    if (size > LARGEST)
      throw new HttpProblem(413, 'upkeep:errors.tooLarge', { megabytes: LIMITS.uploadMegabytes });
  };
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    assertFits(Number(headers['content-length']));
    for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      assertFits((size += chunk.length));
      chunks.push(chunk);
    }
  } finally {
    body.resume();
  }
  return Buffer.concat(chunks);
}
