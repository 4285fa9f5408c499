import { HttpProblem, SecretBox } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { SourceEntity } from './source.entity';
import { SourceRepository } from './source.repository';

/** Keeps the API keys of sources encrypted. */
@Injectable()
export class SourceKeysService {
  private hasNoSecret = false;

  constructor(
    private readonly box: SecretBox,
    private readonly sources: SourceRepository,
  ) {}

  seal(key: string | null): string | null {
    return key && this.box.seal(key);
  }

  /** Null if the source has no key, and undefined if its key was encrypted with a secret that is not here. */
  open({ apiKey }: Pick<SourceEntity, 'apiKey'>): string | null | undefined {
    return apiKey && this.box.isSealed(apiKey) ? this.box.open(apiKey) : apiKey;
  }

  /** Encrypts the keys that an earlier release stored as given. Where no secret can be kept, they stay usable. */
  async sealPlainKeys(): Promise<void> {
    if (this.hasNoSecret) return;
    try {
      for (const { id, apiKey } of await this.sources.getAll())
        if (apiKey && !this.box.isSealed(apiKey))
          await this.sources.replaceApiKey(id, apiKey, this.box.seal(apiKey));
    } catch (error) {
      if (!(error instanceof HttpProblem)) throw error;
      this.hasNoSecret = true;
    }
  }
}
