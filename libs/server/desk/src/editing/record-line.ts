import { showText } from '@metroon/language';
import {
  authorityPath,
  descriptionPath,
  institutionPath,
  type RecordKind,
  type RecordLine,
  type Visibility,
} from '@metroon/model';
import type { Reader } from '@metroon/platform';
import { nameOfRecord, type AnyRecord, type Stored } from '@metroon/store';

const PATHS = { institution: institutionPath, description: descriptionPath, authority: authorityPath };

export const pathOf = (kind: RecordKind, lang: string, id: string): string => PATHS[kind](lang, id);

export function recordLine(
  reader: Reader,
  kind: RecordKind,
  { id, version, publishedVersion, removed, record }: Stored<AnyRecord>,
  visibility: Visibility,
): RecordLine {
  return {
    kind,
    id,
    version,
    name: showText(nameOfRecord(record), reader.lang),
    identifier: record.identifier ?? null,
    state: removed
      ? 'removed'
      : publishedVersion === null
        ? 'draft'
        : publishedVersion === version
          ? 'published'
          : 'changed',
    visibility,
    url: pathOf(kind, reader.interfaceLang, id),
    position: 'position' in record ? record.position : undefined,
  };
}
