import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('job')
export class JobEntity {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' })
  id!: string;

  @Column('text')
  name!: string;

  /** That of a mail may hold a link which opens an account, so it is never shown or logged. */
  @Column('jsonb')
  payload!: object;

  @Column('integer', { default: 0 })
  attempts!: number;

  @Column('timestamptz', { name: 'run_at', default: () => 'now()' })
  runAt!: Date;

  /** Set once it has failed for good. It is then not run again until an admin asks for that. */
  @Column('timestamptz', { name: 'failed_at', nullable: true })
  failedAt!: Date | null;

  @Column('text', { nullable: true })
  error!: string | null;
}
