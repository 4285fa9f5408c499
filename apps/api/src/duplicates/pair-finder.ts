import { Lexicon } from '@metroon/locales';
import type { DuplicateSign, MergeableKind, RecordContent } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { RecordStore } from '../editing/record-store';
import { inBatches } from '../records/record.repository';
import { authorityCandidate, authoritySigns } from './authority-signs';
import { DuplicateRepository } from './duplicate.repository';
import { institutionCandidate, institutionSigns } from './institution-signs';
import { likelyPairs, type Candidate, type LikelyPair } from './likely-pairs';

/** Finds the likely pairs of the whole directory. After its first run it reads only the records that changed. */
@Injectable()
export class PairFinder {
  readonly find: Record<MergeableKind, () => Promise<LikelyPair[]>>;

  constructor(
    private readonly duplicates: DuplicateRepository,
    private readonly store: RecordStore,
    private readonly dataSource: DataSource,
    lexicon: Lexicon,
  ) {
    this.find = {
      institution: this.finder('institution', institutionCandidate, (a, b) =>
        institutionSigns(a, b, lexicon),
      ),
      authority: this.finder('authority', authorityCandidate, authoritySigns),
    };
  }

  private finder<Kind extends MergeableKind, One extends Candidate>(
    kind: Kind,
    candidateOf: (id: string, record: RecordContent[Kind]) => One,
    signsOf: (a: One, b: One) => DuplicateSign[],
  ): () => Promise<LikelyPair[]> {
    const known = new Map<string, One & { version: number }>();
    let pairs: LikelyPair[] | undefined;
    return async () => {
      const versions = await this.duplicates.versions(kind);
      for (const { id, version } of known.values())
        if (versions.get(id) !== version && known.delete(id)) pairs = undefined;
      for (const ids of inBatches([...versions.keys()].filter((id) => !known.has(id)))) {
        for (const { id, version, record } of await this.store
          .repository(kind)
          .getMany(this.dataSource.manager, ids))
          known.set(id, { ...candidateOf(id, record), version });
        pairs = undefined;
      }
      return (pairs ??= likelyPairs(known.values(), signsOf));
    };
  }
}
