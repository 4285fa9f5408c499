import { DistinctPairEntity } from './duplicates/distinct-pair.entity';
import { MergeEntity } from './duplicates/merge.entity';
import { HarvestRunEntity } from './harvest/harvest-run.entity';
import { SourceEntity } from './harvest/source.entity';
import { UploadEntity } from './uploads/upload.entity';

export const INTAKE_ENTITIES = [
  DistinctPairEntity,
  HarvestRunEntity,
  MergeEntity,
  SourceEntity,
  UploadEntity,
];
