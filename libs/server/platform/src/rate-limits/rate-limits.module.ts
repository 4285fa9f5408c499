import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { RateLimitEntity } from './rate-limit.entity';
import { RateLimitRepository } from './rate-limit.repository';
import { RateLimits } from './rate-limits';
import { RequestRate } from './request-rate';

@Module({
  imports: [TypeOrmModule.forFeature([RateLimitEntity])],
  providers: [RateLimitRepository, RateLimits, RequestRate],
  exports: [RateLimits],
})
export class RateLimitsModule {}
