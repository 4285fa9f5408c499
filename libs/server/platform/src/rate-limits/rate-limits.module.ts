import { Module } from '@nestjs/common';
import { RateLimits } from './rate-limits';
import { RequestRate } from './request-rate';

@Module({
  providers: [RateLimits, RequestRate],
  exports: [RateLimits],
})
export class RateLimitsModule {}
