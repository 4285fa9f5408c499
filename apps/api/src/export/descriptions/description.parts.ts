import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';

export const DESCRIPTION_FORMATS: Type<ExportFormat>[] = [];
export const DESCRIPTION_PROVIDERS: Type[] = [];
