import type { Text } from '@metroon/language';
import { Column, Entity, PrimaryColumn } from 'typeorm';

export type Vocabulary = 'type' | 'region';

/** A term that came with the data or from an admin, whose wording overrides that of a type in the locale files. */
@Entity('term')
export class TermEntity {
  @PrimaryColumn('text')
  vocabulary!: Vocabulary;

  @PrimaryColumn('text')
  code!: string;

  @Column('jsonb')
  label!: Text;
}
