import { SettingEntity } from './configuration/setting.entity';
import { KeyedRequestEntity } from './idempotency/keyed-request.entity';
import { JobEntity } from './jobs/job.entity';
import { RateLimitEntity } from './rate-limits/rate-limit.entity';

export const PLATFORM_ENTITIES = [JobEntity, KeyedRequestEntity, RateLimitEntity, SettingEntity];
