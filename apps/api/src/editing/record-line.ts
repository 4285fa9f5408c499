import { foldedWords, showText, textIn, UNDETERMINED, valuesOf, type Text } from '@metroon/language';
import {
  allNamesOf,
  authorityPath,
  descriptionPath,
  headingOf,
  institutionPath,
  type RecordKind,
  type RecordLine,
} from '@metroon/model';
import { headingOfUnit } from '../descriptions/public-tree';
import type { Reader } from '../http/reader';
import type { Stored } from '../records/record.repository';
import type { AnyRecord } from './record-store';

const PATHS = { institution: institutionPath, description: descriptionPath, authority: authorityPath };

export const pathOf = (kind: RecordKind, lang: string, id: string): string => PATHS[kind](lang, id);

export function nameOfRecord(record: AnyRecord): Text {
  return 'authorisedNames' in record
    ? headingOf(record)
    : (headingOfUnit(record) ?? textIn(UNDETERMINED, '…'));
}

/** The folded words by which the desk finds a record. */
export function wordsOfRecord(record: AnyRecord): string[] {
  const names = 'authorisedNames' in record ? allNamesOf(record) : [nameOfRecord(record)];
  const towns = 'sites' in record ? record.sites.map(({ city }) => city) : [];
  return [...[...names, ...towns].flatMap(valuesOf), record.identifier ?? ''].flatMap(foldedWords);
}

export function recordLine(
  reader: Reader,
  kind: RecordKind,
  { id, version, publishedVersion, removed, record }: Stored<AnyRecord>,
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
    url: pathOf(kind, reader.interfaceLang, id),
    position: 'position' in record ? record.position : undefined,
  };
}
