import { showText, type ShownText } from '@metroon/language';
import { nameOfRecord } from '../editing/record-line';
import type { AnyRecord } from '../editing/record-store';

export const recordName = (record: AnyRecord, lang: string): ShownText =>
  showText(nameOfRecord(record), lang);
