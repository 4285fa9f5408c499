import type { Institution } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The latest version of a record, published or not. No public read touches its content. */
@Entity('institution')
export class InstitutionEntity {
  @PrimaryColumn('text')
  id!: string;

  @Column('integer')
  version!: number;

  @Column('jsonb')
  record!: Institution;

  @Column('integer', { name: 'published_version', nullable: true })
  publishedVersion!: number | null;

  @Column('timestamptz', { name: 'first_published_at', nullable: true })
  firstPublishedAt!: Date | null;

  @Column('boolean')
  sample!: boolean;

  @Column('boolean')
  removed!: boolean;
}
