import { stableJson } from '@metroon/model';
import type { FastifyRequest } from 'fastify';
import { createHmac } from 'node:crypto';
import { Readable } from 'node:stream';
import { decrypt, encrypt } from '../secrets/cipher';

/** A key of this length, such as a UUID, is taken to be too long to guess. */
const UNGUESSABLE_LENGTH = 32;

/** All that is derived from a request's `Idempotency-Key`. The key itself is never stored. */
export class RequestKey {
  readonly id: string;
  readonly fingerprint: string;
  private readonly cipherKey: Buffer;

  constructor(key: string, { account, method, url, headers, body, ip }: FastifyRequest) {
    // A short key could be guessed from a copy of the database, so the sender's own secret is added to it.
    const extra = key.length >= UNGUESSABLE_LENGTH ? '' : (headers.authorization ?? headers.cookie ?? ip);
    const secret = stableJson([account?.id, key, extra]);
    const derive = (purpose: string): Buffer => createHmac('sha256', secret).update(purpose).digest();
    // An upload has not been read yet, so its size stands for it.
    const content = body instanceof Readable ? headers['content-length'] : body;
    this.id = derive('id').toString('base64url');
    this.fingerprint = derive(stableJson([method, url, content])).toString('base64url');
    this.cipherKey = derive('answer');
  }

  encrypt(text: string): Buffer {
    return encrypt(this.cipherKey, text);
  }

  decrypt(stored: Buffer): string {
    return decrypt(this.cipherKey, stored);
  }
}
