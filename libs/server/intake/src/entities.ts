import { DistinctPairEntity } from './duplicates/distinct-pair.entity';
import { MergeEntity } from './duplicates/merge.entity';
import { HarvestRunEntity } from './harvest/harvest-run.entity';
import { SourceEntity } from './harvest/source.entity';
import { ColumnMappingEntity } from './uploads/column-mapping.entity';
import { UploadEntity } from './uploads/upload.entity';

export const INTAKE_ENTITIES = [
  ColumnMappingEntity,
  DistinctPairEntity,
  HarvestRunEntity,
  MergeEntity,
  SourceEntity,
  UploadEntity,
];
