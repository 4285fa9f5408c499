import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The attempts that were counted under one key, until the count expires. */
@Entity('rate_limit')
export class RateLimitEntity {
  /** A digest, since the key itself may hold an email or IP address. */
  @PrimaryColumn('text')
  key!: string;

  @Column('integer')
  hits!: number;

  @Column('timestamptz', { name: 'expires_at' })
  expiresAt!: Date;
}
