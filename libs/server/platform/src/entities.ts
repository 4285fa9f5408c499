import { SettingEntity } from './configuration/setting.entity';
import { RateLimitEntity } from './rate-limits/rate-limit.entity';

export const PLATFORM_ENTITIES = [RateLimitEntity, SettingEntity];
