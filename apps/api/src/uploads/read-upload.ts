import { LARGEST_UPLOAD_MEGABYTES } from '@metroon/model';
import type { FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';
import { HttpProblem } from '../http/http-problem';

const LARGEST = LARGEST_UPLOAD_MEGABYTES * 2 ** 20;

/** The body is read only here, once its sender is known. What is over the limit is drained, so that the answer arrives. */
export async function readUpload({ body }: FastifyRequest): Promise<Buffer> {
  if (!(body instanceof Readable)) throw new HttpProblem(415, 'badRequest');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST) chunks.push(chunk);
  }
  if (size > LARGEST)
    throw new HttpProblem(413, 'upkeep:errors.tooLarge', { megabytes: LARGEST_UPLOAD_MEGABYTES });
  return Buffer.concat(chunks);
}
