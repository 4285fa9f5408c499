import type { HarvestRunView } from '@metroon/model';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Progress } from './progress';

/** One harvest of a source. A unique index allows each source only one that is running. */
@Entity('harvest_run')
export class HarvestRunEntity {
  @PrimaryGeneratedColumn('identity', { generatedIdentity: 'ALWAYS' })
  id!: number;

  @Column('text', { name: 'source_id' })
  sourceId!: string;

  @Column('timestamptz', { name: 'started_at', default: () => 'now()' })
  startedAt!: Date;

  @Column('text', { default: 'running' })
  state!: HarvestRunView['state'];

  @Column('json')
  progress!: Progress;
}
