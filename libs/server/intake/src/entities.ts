import { MergeEntity } from './duplicates/merge.entity';
import { HarvestRunEntity } from './harvest/harvest-run.entity';
import { SourceEntity } from './harvest/source.entity';
import { UploadEntity } from './uploads/upload.entity';

export const INTAKE_ENTITIES = [HarvestRunEntity, MergeEntity, SourceEntity, UploadEntity];
