import type { RememberedMapping } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The columns that a person corrected in an import, kept for the next file with these headers from this country. */
@Entity('column_mapping')
export class ColumnMappingEntity {
  /** Empty for a file whose institutions have no country. */
  @PrimaryColumn('text')
  country!: string;

  @PrimaryColumn('text', { name: 'headers_key' })
  headersKey!: string;

  /** Folded and sorted. */
  @Column('json')
  headers!: string[];

  @Column('json')
  columns!: RememberedMapping['columns'];

  @Column('timestamptz', { name: 'saved_at' })
  savedAt!: Date;
}
