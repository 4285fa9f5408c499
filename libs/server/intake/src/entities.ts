import { DistinctPairEntity } from './duplicates/distinct-pair.entity';

export const INTAKE_ENTITIES = [DistinctPairEntity];
