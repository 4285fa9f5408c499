import { LINKED_DATA_PROVIDERS } from '../linked-data/linked-data.parts';
import { ATOM_PROVIDERS } from './atom/atom.parts';
import { AUTHORITY_PROVIDERS } from './authorities/authority.parts';
import { DESCRIPTION_PROVIDERS } from './descriptions/description.parts';
import { ExportRepository } from './export.repository';
import { ExportService } from './export.service';
import { FORMATS } from './formats';
import { INSTITUTION_PROVIDERS } from './institutions/institution.parts';
import { PublishedRecords } from './published-records';

export const EXPORT_PROVIDERS = [
  ExportRepository,
  ExportService,
  PublishedRecords,
  ...FORMATS,
  ...INSTITUTION_PROVIDERS,
  ...DESCRIPTION_PROVIDERS,
  ...AUTHORITY_PROVIDERS,
  ...ATOM_PROVIDERS,
  ...LINKED_DATA_PROVIDERS,
];
