import { Column, Entity, PrimaryColumn } from 'typeorm';

export type CredentialKind = 'session' | 'token';

/** A browser session, which expires, or an API token, which lasts until it is revoked. */
@Entity('credential')
export class CredentialEntity {
  @PrimaryColumn('text')
  id!: string;

  /** Of the secret, which is not stored. */
  @Column('text', { unique: true, select: false })
  digest?: string;

  @Column('text')
  kind!: CredentialKind;

  @Column('text', { name: 'account_id' })
  accountId!: string;

  @Column('text')
  label!: string;

  @Column('timestamptz', { name: 'created_at', default: () => 'now()' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'expires_at', nullable: true })
  expiresAt!: Date | null;
}
