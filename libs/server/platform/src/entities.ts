import { JobEntity } from './jobs/job.entity';

export const PLATFORM_ENTITIES = [JobEntity];
