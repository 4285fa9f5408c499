import compress from '@fastify/compress';
import etag from '@fastify/etag';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';

/** Smaller answers are compressed synchronously, which costs less than handing them to another thread. */
const LARGEST_COMPRESSED_AT_ONCE = 256 * 1024;
const QUICK_GZIP_LEVEL = 3;

/** Gives every answer an `ETag`, answers 304 to one that is still good, and compresses the rest. */
export async function compressAndValidate(app: NestFastifyApplication): Promise<void> {
  app
    .getHttpAdapter()
    .getInstance()
    .addHook('onSend', (_request, reply, payload, done) => {
      // The plugin sets `Vary` only when it compresses, but caches also need it on a 304 and on an uncompressed answer.
      const vary = String(reply.getHeader('vary') ?? '');
      if (!vary.includes('accept-encoding'))
        void reply.header('vary', vary ? `${vary}, accept-encoding` : 'accept-encoding');
      // Encoded once, rather than for the hash, for the length and for the compression.
      done(null, typeof payload === 'string' ? Buffer.from(payload) : payload);
    });
  await app.register(etag, { weak: true });
  await app.register(compress, {
    encodings: ['gzip'],
    zlibOptions: { level: QUICK_GZIP_LEVEL },
    syncThreshold: LARGEST_COMPRESSED_AT_ONCE,
  });
}
