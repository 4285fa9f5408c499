import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';

export const INSTITUTION_FORMATS: Type<ExportFormat>[] = [];
export const INSTITUTION_PROVIDERS: Type[] = [];
