import { HarvestedRecordEntity } from './origins/harvested-record.entity';
import { ImportRunEntity } from './origins/import-run.entity';
import { PublishedInstitutionEntity } from './publishing/published-institution.entity';
import { RevisionEntity } from './records/revision.entity';
import { TermEntity } from './vocabulary/term.entity';

export const STORE_ENTITIES = [
  HarvestedRecordEntity,
  ImportRunEntity,
  PublishedInstitutionEntity,
  RevisionEntity,
  TermEntity,
];
