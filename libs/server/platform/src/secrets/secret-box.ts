import { Injectable, Logger } from '@nestjs/common';
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { Settings } from '../configuration/settings';
import { HttpProblem } from '../http/http-problem';
import { createSecretFile, readSecretFile } from './secret-file';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const PREFIX = 'sealed:1:';

const keyOf = (secret: string): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, '', 'metroon secret box', 32));

function decrypt(sealed: Buffer, secret: string): string | undefined {
  try {
    const nonce = sealed.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv(CIPHER, keyOf(secret), nonce, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const text = decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES));
    return Buffer.concat([text, decipher.final()]).toString();
  } catch {
    return undefined;
  }
}

/**
 * Encrypts what the server must be able to read again, so that the database and its backups do not give it
 * away. The secret is `SECRET_KEY`, or else a file in the data folder that is made on first use.
 */
@Injectable()
export class SecretBox {
  private readonly logger = new Logger('Secrets');

  constructor(private readonly settings: Settings) {}

  /** Throws `HttpProblem` if no secret is set and none can be written. */
  seal(text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, keyOf(this.currentSecret()), nonce);
    const parts = [nonce, cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()];
    return PREFIX + Buffer.concat(parts).toString('base64url');
  }

  /**
   * Nothing if it was sealed with another secret, as after a restore on another machine, or was altered. The
   * file is tried too, so that setting `SECRET_KEY` later loses nothing.
   */
  open(sealed: string): string | undefined {
    if (!this.isSealed(sealed)) return undefined;
    const bytes = Buffer.from(sealed.slice(PREFIX.length), 'base64url');
    const { given, file } = this.settings.secret;
    return [given, readSecretFile(file)]
      .map((secret) => secret && decrypt(bytes, secret))
      .find((text) => text !== undefined);
  }

  /** False for a value that an earlier release stored as it was given. */
  isSealed(stored: string): boolean {
    return stored.startsWith(PREFIX);
  }

  private currentSecret(): string {
    const { given, file } = this.settings.secret;
    try {
      return given ?? readSecretFile(file) ?? createSecretFile(file);
    } catch (error) {
      this.logger.error(`Set SECRET_KEY, because ${file} cannot be used: ${(error as Error).message}`);
      throw new HttpProblem(503, 'noSecret');
    }
  }
}
