import { Column, Entity, PrimaryColumn } from 'typeorm';

/** `withdraw` takes a record from the public and keeps it as a draft. */
export type RevisionAction = 'draft' | 'publish' | 'withdraw' | 'remove';
/** Each is also the name of the table with the latest versions. */
export type RecordKind = 'institution' | 'description' | 'authority';

/** A whole record as one change left it. The database refuses to alter or delete a revision. */
@Entity('revision')
export class RevisionEntity {
  @PrimaryColumn('text', { name: 'record_id' })
  recordId!: string;

  @PrimaryColumn('integer')
  version!: number;

  @Column('text', { name: 'record_kind' })
  recordKind!: RecordKind;

  @Column('text')
  action!: RevisionAction;

  @Column('jsonb')
  record!: object;

  @Column('timestamptz', { name: 'created_at', default: () => 'now()' })
  createdAt!: Date;

  @Column('text')
  author!: string;

  @Column('text')
  source!: string;

  @Column('integer', { name: 'import_run_id', nullable: true })
  importRunId!: number | null;
}
