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

  /** A secret, so a query must ask for it by name. */
  @Column('text', { name: 'api_key', nullable: true, select: false })
  apiKey!: string | null;

  /** By metadata prefix: when the last list that was read to its end began, by the source's clock. */
  @Column('jsonb', { default: {} })
  marks!: Record<string, string>;

  @Column('timestamptz', { name: 'next_run_at', nullable: true })
  nextRunAt!: Date | null;

  @Column('boolean', { default: false })
  removed!: boolean;
}
