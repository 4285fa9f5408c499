import { yearsOf, type AccessPointKind } from '@metroon/model';
import { asIri } from './addresses';
import { agentType } from './authority-data';
import { identifierData } from './institution-data';
import type { LinkedUnit } from './linked-record';
import { some, type JsonLdNode, type Wording } from './wording';

/** ISO 8601 has four digits for a year, and `..` for an open end. */
export const isoYear = (year: number | null): string =>
  year === null ? '..' : (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0');

/** A unit as a schema.org `ArchiveComponent`. */
export function descriptionData(unit: LinkedUnit, wording: Wording): JsonLdNode {
  const { id, record, parent, holder } = unit;
  const { from, to } = yearsOf(record.dates);
  const named = (kind: AccessPointKind, type?: string): unknown[] =>
    record.accessPoints
      .filter((point) => point.kind === kind)
      .flatMap(({ name }) => (type ? { '@type': type, name: wording.text(name) } : wording.text(name)));
  return {
    '@type': parent ? 'ArchiveComponent' : ['Collection', 'ArchiveComponent'],
    ...wording.identity('description', id),
    name: wording.text(unit.title),
    description: wording.prose(record.scopeAndContent),
    identifier: identifierData(unit.referenceCode, record.otherIdentifiers, wording),
    additionalType: wording.text(unit.levelName),
    temporalCoverage: (from ?? to) === null ? undefined : `${isoYear(from)}/${isoYear(to)}`,
    temporal: some(record.dates.map(({ text }) => text)),
    materialExtent: wording.prose(record.extent),
    conditionsOfAccess: wording.prose(record.accessConditions),
    copyrightNotice: wording.prose(record.reproductionConditions),
    inLanguage: some(record.materialLanguages),
    about: some([...named('subject', 'DefinedTerm'), ...named('name', 'Thing')]),
    contentLocation: some(named('place', 'Place')),
    genre: some(named('genre')),
    associatedMedia: some(
      record.onlineCopies.map(({ url, title }) => ({
        '@type': 'MediaObject',
        contentUrl: asIri(url),
        name: title,
      })),
    ),
    holdingArchive: holder && wording.link('institution', 'ArchiveOrganization', holder),
    creator: unit.creators.map((creator) =>
      wording.link('authority', agentType(creator.entityType), creator),
    ),
    isPartOf: parent && wording.link('description', 'ArchiveComponent', parent),
    position: unit.position,
    hasPart: some(unit.childIds.map((child) => ({ '@id': wording.address('description', child) }))),
  };
}
