import type { InstitutionDraft, RecordKind } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** What became of one of a harvest source's records. */
@Entity('harvested_record')
export class HarvestedRecordEntity {
  @PrimaryColumn('text', { name: 'source_id' })
  sourceId!: string;

  @PrimaryColumn('text', { name: 'oai_id' })
  oaiId!: string;

  @Column('text')
  prefix!: string;

  /** Of what the source last sent. */
  @Column('text', { nullable: true })
  digest!: string | null;

  /** Null while a new record waits for review, like `recordId`. */
  @Column('text', { nullable: true })
  kind!: RecordKind | null;

  @Column('text', { name: 'record_id', nullable: true })
  recordId!: string | null;

  /** The source created the record, rather than added to one that was there. Only then may it remove it. */
  @Column('boolean')
  owned!: boolean;

  @Column('boolean')
  deleted!: boolean;

  /** The source sent it as sample data. */
  @Column('boolean', { default: false })
  sample!: boolean;

  /** For an institution: what the source last said of it. */
  @Column('json', { nullable: true })
  stated!: InstitutionDraft | null;

  /** The proposal that waits for review. */
  @Column('text', { name: 'proposal_id', nullable: true })
  proposalId!: string | null;

  /** The XML that is imported if that proposal is approved. */
  @Column('text', { name: 'held_xml', nullable: true })
  heldXml!: string | null;

  /** The last run in which the source listed it. It is not loaded, so that saving a row cannot set it back. */
  @Column('integer', { name: 'listed_in_run', nullable: true, select: false })
  listedInRun?: number | null;
}
