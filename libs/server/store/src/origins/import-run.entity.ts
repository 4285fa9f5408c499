import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One use of the importer. Its revisions point to it. */
@Entity('import_run')
export class ImportRunEntity {
  @PrimaryGeneratedColumn('identity', { generatedIdentity: 'ALWAYS' })
  id!: number;

  @Column('timestamptz', { name: 'started_at', default: () => 'now()' })
  startedAt!: Date;

  @Column('text', { array: true })
  paths!: string[];

  @Column('text', { name: 'source_name', nullable: true })
  sourceName!: string | null;

  @Column('boolean', { default: false })
  sample!: boolean;

  /** The id of the run that this one undoes. */
  @Column('integer', { nullable: true, unique: true })
  undoes!: number | null;
}
