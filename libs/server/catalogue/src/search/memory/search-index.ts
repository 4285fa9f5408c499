import { originalOf } from '@metroon/language';
import { Vocabulary } from '@metroon/search';
import type { ChangedEntry } from '@metroon/store';
import { AuthorityTable } from './authority-table';
import { HeadingTable } from './heading-table';
import { InstitutionTable } from './institution-table';
import { UnitTable } from './unit-table';

/** One process's copy of the search entries, arranged for searching. */
export class SearchIndex {
  /** The number of the last change applied. */
  change = 0;
  readonly vocabulary = new Vocabulary();
  readonly institutions = new InstitutionTable(this.vocabulary);
  readonly authorities = new AuthorityTable(this.vocabulary);
  readonly units = new UnitTable(this.vocabulary, this.institutions, this.authorities);
  readonly headings = new HeadingTable(this.vocabulary);

  apply(entry: ChangedEntry): void {
    const { id, words, change } = entry;
    if (entry.withdrawn) {
      const tables = { institution: this.institutions, authority: this.authorities, description: this.units };
      tables[entry.kind].remove(id);
      this.headings.remove(id);
    } else if (entry.kind === 'institution') {
      this.institutions.put(id, entry.facts, words);
      this.headings.put(entry, { nameLength: originalOf(entry.facts.heading).text.length });
    } else if (entry.kind === 'authority') {
      this.authorities.put(id, entry.facts, words, change);
      this.headings.put(entry, entry.facts);
    } else {
      this.units.put(id, entry.facts, words, change);
      if (entry.facts.firstAtHolder) this.headings.put(entry, entry.facts);
      else this.headings.remove(id);
    }
    this.change = change;
  }
}
