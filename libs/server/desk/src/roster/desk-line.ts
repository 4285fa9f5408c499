import { nameOfRecord, sortNames, type AnyRecord, type Stored } from '@metroon/store';
import { wordsOfRecord } from './record-words';
import type { RosterEntry } from './roster-entry';

/** What a unit or a creator is found and sorted by. Changing it needs a migration that empties `desk_line`. */
export type DeskLine = Pick<RosterEntry, 'id' | 'version' | 'name' | 'names' | 'words'>;

/** Pads numbers with zeros, so that box 2 sorts before box 10. */
const padded = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));

export function deskLine({ id, version, record }: Stored<AnyRecord>): DeskLine {
  const { name, names } = sortNames(nameOfRecord(record));
  return {
    id,
    version,
    name: padded(name),
    names: Object.fromEntries(Object.entries(names).map(([lang, text]) => [lang, padded(text)])),
    words: ['', ...wordsOfRecord(record)].join(' '),
  };
}
