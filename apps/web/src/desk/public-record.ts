import type { ShownText } from '@metroon/language';
import type { AnswerOf, RecordKind } from '@metroon/model';

/** The route of a published record of each kind. */
export const PUBLIC_RECORD_ROUTES = {
  institution: 'GET /institutions/:id',
  description: 'GET /descriptions/:id',
  authority: 'GET /authorities/:id',
} as const;

export function publicName(record: AnswerOf<(typeof PUBLIC_RECORD_ROUTES)[RecordKind]>): ShownText {
  return 'title' in record ? record.title : record.name;
}
