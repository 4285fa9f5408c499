import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { IdempotencyInterceptor } from './idempotency.interceptor';
import { KeyedRequestEntity } from './keyed-request.entity';
import { KeyedRequestRepository } from './keyed-request.repository';

@Module({
  imports: [TypeOrmModule.forFeature([KeyedRequestEntity])],
  providers: [IdempotencyInterceptor, KeyedRequestRepository],
})
export class IdempotencyModule {}
