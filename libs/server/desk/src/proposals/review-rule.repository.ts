import type { ReviewRule } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

@Injectable()
export class ReviewRuleRepository {
  constructor(private readonly dataSource: DataSource) {}

  async getAll(manager = this.dataSource.manager): Promise<ReviewRule[]> {
    return manager.query('SELECT scope, value, review FROM review_rule ORDER BY scope, value');
  }

  async put({ scope, value, review }: ReviewRule): Promise<void> {
    await (review === null
      ? this.dataSource.query('DELETE FROM review_rule WHERE scope = $1 AND value = $2', [scope, value])
      : this.dataSource.query(
          'INSERT INTO review_rule VALUES ($1, $2, $3) ON CONFLICT (scope, value) DO UPDATE SET review = $3',
          [scope, value, review],
        ));
  }
}
