import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A link that expires and works once. */
@Entity('link')
export class LinkEntity {
  /** Of the token in the link, which is not stored. */
  @PrimaryColumn('text')
  digest!: string;

  /** What the link lets its holder do. */
  @Column('text')
  purpose!: string;

  /** The id of the account or record that it is for. */
  @Column('text')
  subject!: string;

  @Column('timestamptz', { name: 'expires_at' })
  expiresAt!: Date;
}
