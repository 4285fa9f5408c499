import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A single value that every process shares. */
@Entity('setting')
export class SettingEntity {
  @PrimaryColumn('text')
  key!: string;

  @Column('jsonb')
  value!: string | number | boolean | object;
}
