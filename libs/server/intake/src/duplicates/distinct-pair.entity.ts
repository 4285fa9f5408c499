import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Two records that someone has marked as not being duplicates. The lesser id is the first. */
@Entity('distinct_pair')
export class DistinctPairEntity {
  @PrimaryColumn('text', { name: 'first_id' })
  firstId!: string;

  @PrimaryColumn('text', { name: 'second_id' })
  secondId!: string;

  @Column('timestamptz', { name: 'created_at', default: () => 'now()' })
  createdAt!: Date;
}
