import type { Pattern } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type EntityManager } from 'typeorm';
import { PatternEntity } from './pattern.entity';

@Injectable()
export class PatternRepository {
  constructor(@InjectRepository(PatternEntity) private readonly patterns: Repository<PatternEntity>) {}

  /** By country. */
  async templates(manager = this.patterns.manager): Promise<Map<string, string>> {
    const patterns = await manager.withRepository(this.patterns).find({ order: { country: 'ASC' } });
    return new Map(patterns.map(({ country, template }) => [country, template]));
  }

  async put({ country, template }: Pattern): Promise<void> {
    if (template) await this.patterns.upsert({ country, template }, ['country']);
    else await this.patterns.delete({ country });
  }

  /** The keys of removed records count as in use, because those records may be restored. */
  async keysInUse(manager: EntityManager, keys: string[]): Promise<Set<string>> {
    const rows = await manager.query<{ key: string }[]>('SELECT key FROM record_key WHERE key = ANY ($1)', [
      keys,
    ]);
    return new Set(rows.map(({ key }) => key));
  }
}
