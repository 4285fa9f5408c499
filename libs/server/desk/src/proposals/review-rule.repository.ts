import type { ReviewRule } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { ReviewRuleEntity } from './review-rule.entity';

@Injectable()
export class ReviewRuleRepository {
  constructor(@InjectRepository(ReviewRuleEntity) private readonly rules: Repository<ReviewRuleEntity>) {}

  getAll(manager = this.rules.manager): Promise<ReviewRuleEntity[]> {
    return manager.withRepository(this.rules).find({ order: { scope: 'ASC', value: 'ASC' } });
  }

  async put({ scope, value, review }: ReviewRule): Promise<void> {
    if (review === null) await this.rules.delete({ scope, value });
    else await this.rules.upsert({ scope, value, review }, ['scope', 'value']);
  }
}
