import type { PublicInstitution } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** What the public may see of a record, as publishing last wrote it. */
@Entity('published_institution')
export class PublishedInstitutionEntity {
  @PrimaryColumn('text')
  id!: string;

  @Column('integer')
  version!: number;

  @Column('jsonb')
  record!: PublicInstitution;

  @Column('boolean')
  sample!: boolean;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'revised_at', nullable: true })
  revisedAt!: Date | null;
}
