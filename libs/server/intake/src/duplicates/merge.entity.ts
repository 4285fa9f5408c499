import type { MergeableKind } from '@metroon/model';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Swap } from './pending-work.repository';

export interface MovedAccount {
  id: string;
  /** Whether the account had the kept institution already. */
  had: boolean;
}

/** All that an undo needs: the revisions that the merge wrote, and the accounts and pending work that it moved. */
interface MergeEffects {
  revisions: { id: string; version: number }[];
  accounts: MovedAccount[];
  swaps?: Swap[];
}

/** A merge of one record into another, kept so that it can be undone. */
@Entity('record_merge')
export class MergeEntity {
  @PrimaryGeneratedColumn('identity', { generatedIdentity: 'ALWAYS' })
  id!: number;

  @Column('text')
  kind!: MergeableKind;

  @Column('text', { name: 'kept_id' })
  keptId!: string;

  @Column('text', { name: 'merged_id' })
  mergedId!: string;

  @Column('jsonb')
  effects!: MergeEffects;

  @Column('timestamptz', { name: 'created_at', default: () => 'now()' })
  createdAt!: Date;
}
