import type { Text } from '@metroon/language';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository, type EntityManager } from 'typeorm';
import { TermEntity, type Vocabulary } from './term.entity';

@Injectable()
export class TermRepository {
  constructor(@InjectRepository(TermEntity) private readonly terms: Repository<TermEntity>) {}

  /** The labels of some terms, or without `codes` of the whole vocabulary. */
  async labels(
    vocabulary: Vocabulary,
    codes?: string[],
    manager = this.terms.manager,
  ): Promise<Map<string, Text>> {
    if (codes?.length === 0) return new Map();
    const terms = await manager
      .withRepository(this.terms)
      .findBy({ vocabulary, ...(codes && { code: In(codes) }) });
    return new Map(terms.map(({ code, label }) => [code, label]));
  }

  async put(vocabulary: Vocabulary, code: string, label: Text): Promise<void> {
    await this.terms.upsert({ vocabulary, code, label }, ['vocabulary', 'code']);
  }

  /** Removed records count, since they can be brought back. So do proposals that wait. */
  async removeUnusedType(manager: EntityManager, code: string): Promise<boolean> {
    const [, count] = await manager.query<[unknown, number]>(
      `DELETE FROM term WHERE vocabulary = 'type' AND code = $1 AND NOT EXISTS (
         SELECT FROM institution WHERE record->'types' ? $1 UNION ALL
         SELECT FROM published_institution WHERE record->'types' ? $1 UNION ALL
         SELECT FROM proposal WHERE state = 'open' AND edit->'record'->'types' ? $1
       )`,
      [code],
    );
    return count > 0;
  }

  /** Adds terms, and adds languages to the terms that exist. A label that a term has stays. */
  async add(manager: EntityManager, vocabulary: Vocabulary, labels: Map<string, Text>): Promise<void> {
    if (labels.size === 0) return;
    await manager.query(
      `INSERT INTO term (vocabulary, code, label) SELECT $1, key, value FROM jsonb_each($2) ORDER BY key
       ON CONFLICT (vocabulary, code) DO UPDATE
         SET label = jsonb_set(term.label, '{texts}', (excluded.label->'texts') || (term.label->'texts'))
         WHERE NOT term.label->'texts' @> (excluded.label->'texts')`,
      [vocabulary, JSON.stringify(Object.fromEntries(labels))],
    );
  }
}
