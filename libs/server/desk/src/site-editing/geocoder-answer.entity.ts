import type { GeocodedPlaces } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A cached answer of the geocoder, whose usage policy forbids repeating a request. */
@Entity('geocoder_answer')
export class GeocoderAnswerEntity {
  /** A digest of the request's URL. */
  @PrimaryColumn('text')
  key!: string;

  @Column('json')
  places!: GeocodedPlaces;

  @Column('timestamptz', { name: 'answered_at', default: () => 'now()' })
  answeredAt!: Date;
}
