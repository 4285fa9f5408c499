import { SettingEntity } from './configuration/setting.entity';
import { JobEntity } from './jobs/job.entity';
import { RateLimitEntity } from './rate-limits/rate-limit.entity';

export const PLATFORM_ENTITIES = [JobEntity, RateLimitEntity, SettingEntity];
