import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A mail whose fate the desk shows. Until it is sent, its job tells whether it waits or has failed. */
@Entity('delivery')
export class DeliveryEntity {
  @PrimaryColumn('text')
  id!: string;

  /** The id of the account, proposal or reminded institution. */
  @Column('text', { name: 'about_id' })
  aboutId!: string;

  @Column('text')
  recipient!: string;

  @Column('timestamptz', { name: 'queued_at', default: () => 'now()' })
  queuedAt!: Date;

  @Column('timestamptz', { name: 'sent_at', nullable: true })
  sentAt!: Date | null;
}
