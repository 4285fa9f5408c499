import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';

export const AUTHORITY_FORMATS: Type<ExportFormat>[] = [];
export const AUTHORITY_PROVIDERS: Type[] = [];
