import {
  LEVELS_OF_DETAIL,
  STATUSES,
  type Authority,
  type Identifier,
  type Institution,
  type OtherName,
} from '@metroon/model';
import { choiceOf } from '../fields/choice-fields';
import type { Control } from '../fields/control';
import { listOf } from '../fields/list-field';
import { groupOf, type Part } from '../fields/parts';
import { DatesField, StringField } from '../fields/plain-fields';
import { ProseField, TextField } from '../fields/text-field';
import { LanguagesField, ScriptsField } from '../fields/vocabulary-fields';

export const DATES = ['dates', DatesField, 'editor:fields.dates'] as const;
export const NOTE = ['note', ProseField, 'standards:isad.notes'] as const;
export const NAME = ['name', TextField, 'editor:fields.name'] as const;

export const IdentifiersField = listOf(
  groupOf<Identifier>([
    ['value', StringField, 'standards:isdiah.identifier'],
    ['scheme', StringField, 'editor:fields.scheme'],
  ]),
);

export const OtherNamesField = listOf(groupOf<OtherName>([['name', TextField], DATES]));

/** The first name is the heading, so the list is never empty. */
export function headingsOf<Name extends object>(parts: Part<Name>[]): Control<[Name, ...Name[]]> {
  return listOf(groupOf(parts), {}, 1) as unknown as Control<[Name, ...Name[]]>;
}

type Shared = Pick<
  Institution | Authority,
  'parallelNames' | 'status' | 'levelOfDetail' | 'languages' | 'scripts'
>;

/** The elements that ISDIAH and ISAAR(CPF) have in common. */
export const SHARED_PARTS = {
  parallelNames: [['parallelNames', listOf(TextField, { original: 'und', texts: {} })]],
  status: [['status', choiceOf('statuses', STATUSES)]],
  levelOfDetail: [['levelOfDetail', choiceOf('levelsOfDetail', LEVELS_OF_DETAIL)]],
  languages: [
    ['languages', LanguagesField, 'editor:fields.languages'],
    ['scripts', ScriptsField, 'editor:fields.scripts'],
  ],
} satisfies Record<string, Part<Shared>[]>;
