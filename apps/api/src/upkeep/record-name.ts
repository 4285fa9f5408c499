import { showText, textIn, UNDETERMINED, type ShownText } from '@metroon/language';
import { headingOf } from '@metroon/model';
import type { AnyRecord } from '../editing/record-store';

export function recordName(record: AnyRecord, lang: string): ShownText {
  const name = 'authorisedNames' in record ? headingOf(record) : record.title;
  return showText(name ?? textIn(UNDETERMINED, record.identifier ?? '…'), lang);
}
