import type { Account, Role } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Someone who may sign in. The API sends every column that is selected by default, in this order. */
@Entity('account')
export class AccountEntity implements Account {
  @PrimaryColumn('text')
  id!: string;

  @Column('text', { unique: true })
  email!: string;

  @Column('text', { nullable: true })
  name!: string | null;

  @Column('text')
  lang!: string;

  @Column('text')
  role!: Role;

  @Column('text', { array: true })
  countries!: string[];

  @Column('text', { array: true })
  regions!: string[];

  @Column('text', { name: 'institution_ids', array: true })
  institutionIds!: string[];

  @Column('boolean')
  active!: boolean;

  /** False until the invitation is taken up. */
  @Column('boolean')
  accepted!: boolean;

  @Column('text', { name: 'password_hash', nullable: true, select: false })
  passwordHash?: string | null;
}
