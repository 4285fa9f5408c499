import type { Draft } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** One person's unfinished work on a record. */
@Entity('draft')
export class DraftEntity {
  @PrimaryColumn('text', { name: 'account_id' })
  accountId!: string;

  /** For a record that has no id yet, a key that says where it was begun. */
  @PrimaryColumn('text', { name: 'record_id' })
  recordId!: string;

  @Column('jsonb')
  content!: Draft<object>;
}
