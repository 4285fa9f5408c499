import { compact } from '@metroon/language';
import {
  AUTHORITY_RELATION_KINDS,
  emptyAuthority,
  ENTITY_TYPES,
  ISAAR_PROSE_ELEMENTS,
  ISAAR_TERMS_ELEMENTS,
  LEVELS_OF_DETAIL,
  RELATION_KINDS,
  STATUSES,
  type AuthorityDraft,
  type AuthorityName,
} from '@metroon/model';
import { relationKind } from '../authorities/relation-kinds';
import { agencyScope, ATOM_SCOPE } from '../authorities/scopes';
import { readDate, toSpan } from '../dated';
import { splitDatedName } from '../institutions/dated-name';
import { rejection, type Reading } from '../reading';
import { readAtomDate } from './atom-dates';
import { unmarked } from './atom-names';
import type { AtomRow } from './atom-row';
import { atomMeaning } from './atom-terms';

const RELATION_TERMS = AUTHORITY_RELATION_KINDS.filter((kind) => kind !== 'family');

function readAuthority(row: AtomRow, name: string): AuthorityDraft {
  const code = <Code extends string>(
    column: string,
    group: 'entityTypes' | 'statuses' | 'levelsOfDetail',
    codes: readonly Code[],
  ): Code | undefined => {
    const value = row.value(column);
    const known =
      atomMeaning(value, row.lang, codes) ??
      codes.find((candidate) => candidate === row.options.lexicon.meaning(group, value ?? '')?.code);
    if (value && !known) row.remarks.warn('unknownValue', { column, value }, row.at);
    return known;
  };
  const names = (column: string): AuthorityName[] =>
    row
      .list(column)
      .map(splitDatedName)
      .map(({ name: other, dates }) => ({ name: row.text(other), dates }));
  const record: AuthorityDraft = {
    ...emptyAuthority(row.text(name)),
    ...Object.fromEntries(ISAAR_PROSE_ELEMENTS.map(({ key, prose }) => [key, row.prose(prose)])),
    ...Object.fromEntries(
      ISAAR_TERMS_ELEMENTS.map(({ key, terms }) => [
        key,
        row.prose(terms) ? [{ note: row.prose(terms) }] : [],
      ]),
    ),
    identifier: row.value('descriptionIdentifier'),
    entityType: code('typeOfEntity', 'entityTypes', ENTITY_TYPES),
    parallelNames: row.list('parallelFormsOfName').map((other) => row.text(other)),
    standardisedNames: row.list('standardizedFormsOfName').map((other) => ({ name: row.text(other) })),
    otherNames: names('otherFormsOfName'),
    entityIdentifiers: row.list('corporateBodyIdentifiers').map((value) => ({ value })),
    datesOfExistence: toSpan(readDate(row.value('datesOfExistence') ?? '', undefined, row.at, row)),
    status: code('status', 'statuses', STATUSES),
    levelOfDetail: code('levelOfDetail', 'levelsOfDetail', LEVELS_OF_DETAIL),
    scopes: [ATOM_SCOPE, ...row.list('institutionIdentifier').map(agencyScope)],
  };
  const notes = row.positions('actorOccupationNotes');
  record.functions.push(
    ...row
      .positions('actorOccupations')
      .flatMap((term, index) => (term ? [{ name: row.text(term), note: row.text(notes[index]) }] : [])),
  );
  record.places.push(...row.list('placeAccessPoints').map((term) => ({ name: row.text(term) })));
  return { ...record, unmapped: row.unmapped() };
}

function reject(reading: Reading, row: AtomRow): void {
  reading.problems.push(rejection('noName', {}, row.at));
  reading.rejected++;
}

/** Rows with one identifier and several cultures stay apart here. The importer takes them for translations. */
export function readAtomAuthorities(rows: AtomRow[], reading: Reading): void {
  for (const row of rows) {
    const name = row.value('authorizedFormOfName');
    if (name)
      reading.authorities.push({
        at: row.at,
        record: readAuthority(row, unmarked(name).name),
        partial: true,
      });
    else reject(reading, row);
  }
}

/** Reads each subject of the file as a record that has only a name and relations. */
export function readAtomRelationships(rows: AtomRow[], reading: Reading): void {
  const subjects = new Map<string, AuthorityDraft>();
  for (const row of rows) {
    const [subject, object, type] = [
      'subjectAuthorizedFormOfName',
      'objectAuthorizedFormOfName',
      'relationType',
    ].map((column) => row.value(column));
    if (!subject || !object) {
      reject(reading, row);
      continue;
    }
    const record = subjects.get(compact(subject)) ?? {
      ...emptyAuthority(row.text(unmarked(subject).name)),
      identifier: unmarked(subject).identifier,
      toComplete: true,
      scopes: [ATOM_SCOPE],
    };
    if (!subjects.has(compact(subject))) reading.authorities.push({ at: row.at, record, partial: true });
    subjects.set(compact(subject), record);
    record.relations.push({
      kind:
        atomMeaning(type, row.lang, RELATION_TERMS) ??
        (atomMeaning(type, row.lang, ['familyTie']) && 'family') ??
        RELATION_KINDS.find((kind) => kind === row.options.lexicon.meaning('relations', type ?? '')?.code) ??
        relationKind(type),
      name: row.text(unmarked(object).name),
      target: unmarked(object).identifier,
      role: type,
      note: row.prose('description'),
      dates: toSpan(
        readAtomDate(row, row.value('date') ?? '', {
          start: row.value('startDate'),
          end: row.value('endDate'),
        }),
      ),
    });
  }
}
