import { Column, Entity, PrimaryColumn } from 'typeorm';

/** When any process may next ask the geocoder. */
@Entity('geocoder_turn')
export class GeocoderTurnEntity {
  /** Always true, so that the table has at most one row. */
  @PrimaryColumn('boolean', { default: true })
  one!: boolean;

  @Column('timestamptz', { name: 'free_at' })
  freeAt!: Date;
}
