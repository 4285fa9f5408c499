import type { Type } from '@nestjs/common';
import type { ExportFormat } from '../export-format';
import { AtomCsvFormat } from './atom-csv.format';
import { AtomRepository } from './atom.repository';
import { AtomActors } from './atom-actors';
import { AtomHoldings } from './atom-holdings';

export const ATOM_FORMATS: Type<ExportFormat>[] = [AtomCsvFormat];
export const ATOM_PROVIDERS: Type[] = [AtomRepository, AtomActors, AtomHoldings];
