import { maintainerScopes, scopeOfInstitution } from '@metroon/identity';
import { headingOf, type TodoList } from '@metroon/model';
import { sortNames, type StoredInstitution } from '@metroon/store';
import { profileOf, type Profile } from './profile';
import { wordsOfRecord } from './record-words';
import { listsOf } from './todo-notes';

/** What the desk's lists need of an institution. A change to how it is worked out needs a migration that empties the roster. */
export interface RosterEntry extends Pick<StoredInstitution, 'id' | 'version' | 'removed' | 'sample'> {
  countries: string[];
  regions: string[];
  maintains: string[];
  name: string;
  names: Record<string, string>;
  /** Each word is preceded by a space, so that a search can match its beginning. */
  words: string;
  lists: TodoList[];
  confirmed_on: string;
  profile: Profile;
}

export function rosterEntry(stored: StoredInstitution): RosterEntry {
  const { id, version, removed, sample, record } = stored;
  const { countries, regions } = scopeOfInstitution(id, record);
  return {
    id,
    version,
    removed,
    sample,
    countries,
    regions,
    maintains: maintainerScopes(stored),
    ...sortNames(headingOf(record)),
    words: ['', ...wordsOfRecord(record)].join(' '),
    lists: listsOf(record),
    confirmed_on: record.confirmedOn ?? '',
    profile: profileOf(record),
  };
}
