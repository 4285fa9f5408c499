import { showText, textIn, UNDETERMINED, type ShownText, type Text } from '@metroon/language';
import { headingOf, type PublicDescription } from '@metroon/model';
import type { AnyRecord } from './record.repository';

/** A unit with no title goes by its code or its dates. */
export function headingOfUnit({
  title,
  identifier,
  container,
  dates,
}: Pick<PublicDescription, 'title' | 'identifier' | 'container' | 'dates'>): Text | undefined {
  const substitute = identifier ?? dates[0]?.text ?? container;
  return title ?? (substitute ? textIn(UNDETERMINED, substitute) : undefined);
}

export function nameOfRecord(record: AnyRecord): Text {
  return 'authorisedNames' in record
    ? headingOf(record)
    : (headingOfUnit(record) ?? textIn(UNDETERMINED, '…'));
}

export const recordName = (record: AnyRecord, lang: string): ShownText =>
  showText(nameOfRecord(record), lang);
