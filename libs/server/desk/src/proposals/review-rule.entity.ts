import type { ReviewRule } from '@metroon/model';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Whether archivists' changes need review in a country or at an institution. */
@Entity('review_rule')
export class ReviewRuleEntity {
  @PrimaryColumn('text')
  scope!: ReviewRule['scope'];

  /** A country's code or an institution's id. */
  @PrimaryColumn('text')
  value!: string;

  @Column('boolean')
  review!: boolean;
}
