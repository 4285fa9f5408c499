import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';
import { EagFormat } from './eag.format';
import { ExportedInstitutions } from './exported-institutions';
import { CsvFormat, GeoJsonFormat, XlsxFormat } from './table.formats';

export const INSTITUTION_FORMATS: Type<ExportFormat>[] = [CsvFormat, XlsxFormat, GeoJsonFormat, EagFormat];
export const INSTITUTION_PROVIDERS: Type[] = [ExportedInstitutions];
