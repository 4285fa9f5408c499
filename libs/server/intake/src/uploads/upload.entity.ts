import type { Problem } from '@metroon/formats';
import type { ImportSettings, UploadReport, UploadState, UploadView } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

export type FileProblem = Problem & { file: string };
export type UploadResult = Omit<UploadReport, 'problems'> & { problems: FileProblem[] };
export type UploadProgress = NonNullable<UploadView['progress']>;

/** A file that was sent for importing, with the state of its preview or import. */
@Entity('upload')
export class UploadEntity {
  @PrimaryColumn('text')
  id!: string;

  @Column('text', { name: 'account_id' })
  accountId!: string;

  @Column('text')
  name!: string;

  @Column('bytea', { select: false })
  content?: Buffer;

  @Column('timestamptz', { name: 'created_at', default: () => 'now()' })
  createdAt!: Date;

  @Column('text', { default: 'uploaded' })
  state!: UploadState;

  @Column('json', { default: {} })
  settings!: ImportSettings;

  @Column('json', { nullable: true })
  progress!: UploadProgress | null;

  @Column('json', { nullable: true })
  result!: UploadResult | null;
}
