import type { SourceSettings } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An OAI-PMH server that is harvested. */
@Entity('harvest_source')
export class SourceEntity {
  @PrimaryColumn('text')
  id!: string;

  /** It is harvested with this account's rights. */
  @Column('text', { name: 'account_id' })
  accountId!: string;

  @Column('jsonb')
  settings!: SourceSettings;

  /** Encrypted by `SourceKeysService`. A query must ask for it by name. */
  @Column('text', { name: 'api_key', nullable: true, select: false })
  apiKey!: string | null;

  /**
   * By metadata prefix: when the last list that was read to its end began, by the source's clock. The same for
   * the last list without `from` is under `wholeMark(prefix)`.
   */
  @Column('jsonb', { default: {} })
  marks!: Record<string, string>;

  @Column('timestamptz', { name: 'next_run_at', nullable: true })
  nextRunAt!: Date | null;

  @Column('boolean', { default: false })
  removed!: boolean;
}
