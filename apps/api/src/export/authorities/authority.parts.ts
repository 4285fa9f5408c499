import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';
import { Eac2010Format, Eac2Format } from './eac.format';
import { RelationTargets } from './relation-targets';

export const AUTHORITY_FORMATS: Type<ExportFormat>[] = [Eac2010Format, Eac2Format];
export const AUTHORITY_PROVIDERS: Type[] = [RelationTargets];
