import { Injectable, Logger } from '@nestjs/common';
import { hkdfSync } from 'node:crypto';
import { Settings } from '../configuration/settings';
import { HttpProblem } from '../http/http-problem';
import { decrypt, encrypt } from './cipher';
import { createSecretFile, readSecretFile } from './secret-file';

const PREFIX = 'sealed:1:';

const keyOf = (secret: string): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, '', 'metroon secret box', 32));

function tryToOpen(sealed: Buffer, secret: string): string | undefined {
  try {
    return decrypt(keyOf(secret), sealed);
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
    return PREFIX + encrypt(keyOf(this.currentSecret()), text).toString('base64url');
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
      .map((secret) => secret && tryToOpen(bytes, secret))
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
