import type { Pattern } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';

@Injectable()
export class PatternRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** By country. */
  async templates(manager = this.dataSource.manager): Promise<Map<string, string>> {
    const rows = await manager.query<Record<'country' | 'template', string>[]>(
      'SELECT country, template FROM identifier_pattern ORDER BY country',
    );
    return new Map(rows.map(({ country, template }) => [country, template]));
  }

  async put({ country, template }: Pattern): Promise<void> {
    if (template)
      await this.dataSource.query(
        'INSERT INTO identifier_pattern VALUES ($1, $2) ON CONFLICT (country) DO UPDATE SET template = $2',
        [country, template],
      );
    else await this.dataSource.query('DELETE FROM identifier_pattern WHERE country = $1', [country]);
  }

  /** Removed records count, since they may come back. */
  async keysInUse(manager: EntityManager, keys: string[]): Promise<Set<string>> {
    const rows = await manager.query<{ key: string }[]>('SELECT key FROM record_key WHERE key = ANY ($1)', [
      keys,
    ]);
    return new Set(rows.map(({ key }) => key));
  }
}
