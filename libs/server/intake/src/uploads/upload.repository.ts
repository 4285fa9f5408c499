import type { ImportSettings, UploadState } from '@metroon/model';
import { isOlderThan } from '@metroon/platform';
import { newId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository, type EntityManager } from 'typeorm';
import { UploadEntity, type UploadProgress, type UploadResult } from './upload.entity';

const KEPT_DAYS = 7;

@Injectable()
export class UploadRepository {
  constructor(@InjectRepository(UploadEntity) private readonly uploads: Repository<UploadEntity>) {}

  /** Also deletes the uploads that have expired. */
  async create(accountId: string, name: string, content: Buffer): Promise<string> {
    const id = newId();
    await this.uploads.delete({ createdAt: isOlderThan(KEPT_DAYS) });
    await this.uploads.insert({ id, accountId, name, content });
    return id;
  }

  async get(id: string): Promise<UploadEntity | undefined> {
    return (await this.uploads.findOneBy({ id })) ?? undefined;
  }

  async getContent(id: string): Promise<Buffer> {
    const upload = await this.uploads.findOne({ select: { id: true, content: true }, where: { id } });
    return upload?.content ?? Buffer.alloc(0);
  }

  /** Calls `enqueue` in the same transaction. Resolves to false if the upload is being worked on or is imported. */
  async start(
    id: string,
    state: UploadState,
    settings: ImportSettings,
    enqueue: (manager: EntityManager) => Promise<unknown>,
  ): Promise<boolean> {
    return this.uploads.manager.transaction(async (manager) => {
      const { affected } = await manager
        .withRepository(this.uploads)
        .update({ id, state: In(['uploaded', 'previewed', 'failed']) }, { state, settings, progress: null });
      if (affected === 0) return false;
      await enqueue(manager);
      return true;
    });
  }

  async setSettings(id: string, settings: ImportSettings): Promise<void> {
    await this.uploads.update({ id }, { settings });
  }

  async setProgress(manager: EntityManager, id: string, progress: UploadProgress): Promise<void> {
    await manager.withRepository(this.uploads).update({ id }, { progress });
  }

  async finish(id: string, state: UploadState, result: UploadResult | null): Promise<void> {
    // The cast is needed because TypeORM's type of an update cannot hold JSON with `unknown` values.
    await this.uploads.update({ id }, { state, result: result as object | null, progress: null });
  }
}
