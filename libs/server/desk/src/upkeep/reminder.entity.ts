import { Column, Entity, PrimaryColumn } from 'typeorm';

/** When an institution was last asked by mail to confirm its entry. */
@Entity('reminder')
export class ReminderEntity {
  @PrimaryColumn('text', { name: 'institution_id' })
  institutionId!: string;

  @Column('timestamptz', { name: 'mailed_at' })
  mailedAt!: Date;
}
