import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The form that the identifiers of a country's institutions must have. */
@Entity('identifier_pattern')
export class PatternEntity {
  @PrimaryColumn('text')
  country!: string;

  @Column('text')
  template!: string;
}
