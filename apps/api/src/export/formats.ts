import type { Type } from '@nestjs/common';
import { LINKED_DATA_FORMATS } from '../linked-data/linked-data.parts';
import { ATOM_FORMATS } from './atom/atom.parts';
import { AUTHORITY_FORMATS } from './authorities/authority.parts';
import { DESCRIPTION_FORMATS } from './descriptions/description.parts';
import type { ExportFormat } from './export-format';
import { INSTITUTION_FORMATS } from './institutions/institution.parts';

export const FORMATS: Type<ExportFormat>[] = [
  ...INSTITUTION_FORMATS,
  ...DESCRIPTION_FORMATS,
  ...AUTHORITY_FORMATS,
  ...ATOM_FORMATS,
  ...LINKED_DATA_FORMATS,
];
