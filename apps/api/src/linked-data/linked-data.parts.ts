import type { Type } from '@nestjs/common';
import { RelationService } from '../authorities/relation.service';
import type { ExportFormat } from '../export/export-format';
import { DocumentService } from './document.service';
import { LinkRepository } from './link.repository';
import { RicoJsonLdFormat, RicoTurtleFormat, SchemaOrgFormat } from './linked-formats';
import { LinkedInstitutions } from './linked-institutions';
import { LinkedRecords } from './linked-records';
import { LinkedUnits } from './linked-units';

export const LINKED_DATA_FORMATS: Type<ExportFormat>[] = [
  SchemaOrgFormat,
  RicoTurtleFormat,
  RicoJsonLdFormat,
];
export const LINKED_DATA_PROVIDERS: Type[] = [
  DocumentService,
  LinkRepository,
  LinkedInstitutions,
  LinkedRecords,
  LinkedUnits,
  RelationService,
];
