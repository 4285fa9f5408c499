import type { Scope } from '@metroon/identity';
import type { Draft, ProposalView, RecordKind } from '@metroon/model';
import type { AnyRecord } from '@metroon/store';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Marks a change that a harvest held back. Approving it imports the source's record, of which `record` is only the top. */
export interface HarvestedEdit {
  sourceId: string;
  oaiId: string;
  /** Who may decide on a new record. It is stored because the holder may not exist yet either. */
  scope: Scope;
}

interface ProposedEdit extends Omit<Draft<AnyRecord>, 'base'> {
  /** Null for a new record. */
  base: AnyRecord | null;
  harvest?: HarvestedEdit;
}

/** An entry of the review queue: a change, a removal, or a visitor's suggestion or claim. */
@Entity('proposal')
export class ProposalEntity {
  @PrimaryColumn('text')
  id!: string;

  @Column('text')
  type!: ProposalView['type'];

  @Column('text', { default: 'open' })
  state!: ProposalView['state'];

  @Column('text')
  kind!: RecordKind;

  /** A proposed record has its id from the start. */
  @Column('text', { name: 'record_id' })
  recordId!: string;

  /** Null if it came from a visitor or a harvest. */
  @Column('text', { name: 'account_id', nullable: true })
  accountId!: string | null;

  @Column('jsonb')
  sender!: ProposalView['sender'] & { lang: string };

  @Column('text', { nullable: true })
  message!: string | null;

  @Column('jsonb', { nullable: true })
  edit!: ProposedEdit | null;

  @Column('text', { nullable: true })
  comment!: string | null;

  /** The email address of whoever approved or returned it. */
  @Column('text', { name: 'decided_by', nullable: true })
  decidedBy!: string | null;

  @Column('timestamptz', { name: 'created_at', default: () => 'now()' })
  createdAt!: Date;
}
