import { Column, Entity, PrimaryColumn } from 'typeorm';

/** When a reminder was last queued for an institution. `delivery` tells whether it was sent. */
@Entity('reminder')
export class ReminderEntity {
  @PrimaryColumn('text', { name: 'institution_id' })
  institutionId!: string;

  @Column('timestamptz', { name: 'mailed_at' })
  mailedAt!: Date;
}
