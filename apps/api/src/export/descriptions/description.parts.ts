import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';
import { EadUnits } from './ead-units';
import { Ead2002Format, Ead3Format } from './ead.format';

export const DESCRIPTION_FORMATS: Type<ExportFormat>[] = [Ead2002Format, Ead3Format];
export const DESCRIPTION_PROVIDERS: Type[] = [EadUnits];
