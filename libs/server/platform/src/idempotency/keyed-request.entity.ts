import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A request that came with an `Idempotency-Key`. The row tells nothing to anyone who lacks that key. */
@Entity('keyed_request')
export class KeyedRequestEntity {
  @PrimaryColumn('text')
  id!: string;

  /** A digest of the method, address and body. */
  @Column('text')
  fingerprint!: string;

  /** Encrypted, because it may hold a token or a link. Null while the request runs. */
  @Column('bytea', { nullable: true })
  answer!: Buffer | null;

  @Column('timestamptz', { name: 'expires_at' })
  expiresAt!: Date;
}
