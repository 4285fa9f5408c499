import { SettingEntity } from './configuration/setting.entity';
import { KeyedRequestEntity } from './idempotency/keyed-request.entity';
import { JobEntity } from './jobs/job.entity';
import { DeliveryEntity } from './mail/delivery.entity';
import { RateLimitEntity } from './rate-limits/rate-limit.entity';

export const PLATFORM_ENTITIES = [
  DeliveryEntity,
  JobEntity,
  KeyedRequestEntity,
  RateLimitEntity,
  SettingEntity,
];
