import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The authenticator app of an account. */
@Entity('second_factor')
export class SecondFactorEntity {
  @PrimaryColumn('text', { name: 'account_id' })
  accountId!: string;

  /** The key that the app shares, encrypted by `SecretBox`. */
  @Column('text', { name: 'sealed_key' })
  sealedKey!: string;

  /** Null until a code has shown that the app has the key. Only then does signing in ask for a code. */
  @Column('timestamptz', { name: 'confirmed_at', nullable: true })
  confirmedAt!: Date | null;

  /** The 30-second period of the last accepted code. Only codes of later periods are accepted. */
  @Column('integer', { name: 'last_step' })
  lastStep!: number;

  /** Of the unused recovery codes. They are not encrypted, so that they still work if the secret key is lost. */
  @Column('text', { name: 'recovery_digests', array: true })
  recoveryDigests!: string[];
}
