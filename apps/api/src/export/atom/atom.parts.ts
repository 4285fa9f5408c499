import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';

export const ATOM_FORMATS: Type<ExportFormat>[] = [];
export const ATOM_PROVIDERS: Type[] = [];
