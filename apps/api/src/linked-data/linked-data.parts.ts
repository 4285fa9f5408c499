import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export/export-format';

export const LINKED_DATA_FORMATS: Type<ExportFormat>[] = [];
export const LINKED_DATA_PROVIDERS: Type[] = [];
