import type { SiteProfile } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The directory's own name, languages, about page and logo. */
@Entity('site')
export class DirectoryProfileEntity {
  /** Always true, so that the table has at most one row. */
  @PrimaryColumn('boolean', { default: true })
  single!: boolean;

  @Column('jsonb', { nullable: true })
  profile!: SiteProfile | null;

  @Column('bytea', { nullable: true, select: false })
  logo?: Buffer | null;

  /** Part of the logo's URL, so that a new logo gets a new one. */
  @Column('text', { name: 'logo_digest', nullable: true })
  logoDigest!: string | null;
}
