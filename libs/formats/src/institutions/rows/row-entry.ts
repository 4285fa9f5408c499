import { appendText, findLanguage, retag, textIn, UNDETERMINED, type Text } from '@metroon/language';
import {
  distinct,
  emptyInstitution,
  HOLDER_KINDS,
  ISIL,
  LEVELS_OF_DETAIL,
  PROSE_KEYS,
  RELATION_KINDS,
  sameValue,
  STATUSES,
  type ContactPerson,
  type HolderKind,
  type Identifier,
  type InstitutionDraft,
  type Relation,
} from '@metroon/model';
import { findCountry } from '@metroon/places';
import { PENDING_LANGUAGE, type Entry, type Location } from '../../reading';
import { splitDatedName } from '../dated-name';
import { OUTSIDE_SCHEMES, type Field } from './fields';
import type { Cell, RowCells } from './row-cells';
import { readSites } from './row-sites';
import { labelledClosure, readDay } from './row-visit';

const textOfCell = ({ column }: Cell, value: string): Text => textIn(column.lang ?? PENDING_LANGUAGE, value);

export function readIdentifiers(
  row: RowCells,
): Pick<InstitutionDraft, 'identifier' | 'identifierScheme' | 'aliases'> {
  const of = (field: Field, scheme?: string): Identifier[] =>
    row.list(field).map(({ value }) => ({ value: value.replace(/^(\d+)\.0$/, '$1'), scheme }));
  const own = [...of('identifier'), ...of('isil', ISIL)];
  const [main] = own;
  const others = [...own, ...of('aliases'), ...OUTSIDE_SCHEMES.flatMap((scheme) => of(scheme, scheme))];
  return {
    identifier: main?.value,
    identifierScheme: own.findLast(({ value }) => value === main?.value)?.scheme,
    aliases: distinct(
      others.filter(({ value, scheme }) => value !== main?.value || (scheme && scheme !== ISIL)),
    ),
  };
}

export function readRelations(row: RowCells, name: Text): Relation[] {
  const related = RELATION_KINDS.flatMap((kind) =>
    row.list(kind, /\|/).map((cell): Relation => {
      const { name: other, dates } = splitDatedName(cell.value.replaceAll('\n', ' '));
      return { kind, name: textOfCell(cell, other), dates };
    }),
  );
  const body = row.text('parentBody');
  const relations: Relation[] = body ? [...related, { kind: 'partOf', name: body }] : related;
  return distinct(relations.filter((relation) => !sameValue(relation.name, name)));
}

function readContactPersons(row: RowCells): ContactPerson[] {
  const names = row.list('contactPerson').map((cell) => textOfCell(cell, cell.value));
  const roles = row.list('contactRole').map((cell) => textOfCell(cell, cell.value));
  return Array.from({ length: Math.max(names.length, roles.length) }, (_, index) => ({
    name: names[index],
    role: roles[index],
    contacts: [],
    public: true,
  }));
}

function readCode<Code extends string>(
  row: RowCells,
  field: Field,
  group: 'statuses' | 'levelsOfDetail',
  codes: readonly Code[],
): Code | undefined {
  const parse = (value: string): Code | undefined =>
    codes.find((code) => code === row.options.lexicon.meaning(group, value)?.code);
  return row.parsed(row.cells(field), 'unknownValue', parse)[0];
}

/** Where a file says what kind of holder this is in words that we do not know, the address is kept private. */
function readHolderKind(row: RowCells): HolderKind | undefined {
  const [cell] = row.cells('holderKind');
  if (!cell) return undefined;
  const { lexicon } = row.options;
  const known = HOLDER_KINDS.find((kind) => kind === lexicon.meaning('holderKinds', cell.value)?.code);
  const type = lexicon.meaning('types', cell.value)?.code;
  if (known ?? type) return known ?? (type === 'personal' ? 'person' : 'corporate');
  row.keep(cell, 'holderKindUnclear');
  return 'person';
}

export function scriptCode(written: string): string | undefined {
  return /^[a-z]{4}$/i.test(written)
    ? written.charAt(0).toUpperCase() + written.slice(1).toLowerCase()
    : undefined;
}

/** Some lists give only the parent body's name, where the archives have no name of their own. */
function readName(row: RowCells): Text | undefined {
  const name = row.text('name') ?? row.text('workingName');
  const body = row.text('parentBody');
  if (!name && body) row.warn('namedAfterBody', { name: row.value('parentBody') ?? '' });
  return name ?? body;
}

/** The entry for one row, or nothing if the row has no name. */
export function readRow(row: RowCells, at: Location): Entry | undefined {
  const name = readName(row);
  if (!name) return undefined;
  const workingName = row.text('workingName');
  const holderKind = readHolderKind(row);
  const record: InstitutionDraft = {
    ...emptyInstitution(name),
    ...readIdentifiers(row),
    holderKind: holderKind ?? 'corporate',
    country: row.parsed(row.cells('country'), 'unknownCountry', findCountry)[0],
    parallelNames: distinct(
      row.list('parallelNames').map(({ column, value }) => textIn(column.lang ?? UNDETERMINED, value)),
    ),
    otherNames: distinct([
      ...(workingName && !sameValue(workingName, name) ? [{ name: workingName }] : []),
      ...row.list('otherNames').map((cell) => {
        const { name: other, dates } = splitDatedName(cell.value);
        return { name: textOfCell(cell, other), dates };
      }),
    ]),
    sites: readSites(row),
    contactPersons: readContactPersons(row),
    relations: readRelations(row, name),
    confirmedOn: row.parsed(row.cells('confirmedOn'), 'badDay', readDay)[0],
    authority: row.value('authority'),
    descriptionIdentifier: row.value('descriptionIdentifier'),
    status: readCode(row, 'status', 'statuses', STATUSES),
    levelOfDetail: readCode(row, 'levelOfDetail', 'levelsOfDetail', LEVELS_OF_DETAIL),
    languages: row.parsed(row.list('languages', /[|,;]/), 'unknownLanguage', findLanguage),
    scripts: row.parsed(row.list('scripts', /[|,;]/), 'unknownValue', scriptCode),
    unmapped: row.unmapped,
  };
  for (const key of PROSE_KEYS) record[key] = row.prose(key);

  const [stated] = row.parsed(row.cells('culture'), 'unknownLanguage', findLanguage);
  const lang = stated ?? row.options.lang ?? name.original;
  record.openingTimes = row
    .cells('closures')
    .map((cell) => textOfCell(cell, labelledClosure(row, cell, stated ?? row.options.lang)))
    .reduce(appendText, record.openingTimes);
  const types = row.list('types', /[|;\n]/).map((cell) => textOfCell(cell, cell.value));
  const rowKey = row.value('key')?.replace(/^(\d+)\.0$/, '$1');
  const streetParts = row.value('street')
    ? { number: row.value('houseNumber'), secondLine: row.value('street2') }
    : undefined;
  const entry = { at, record, types, lang, rowKey, streetParts, statesHolderKind: holderKind !== undefined };
  return retag(entry, PENDING_LANGUAGE, lang);
}
