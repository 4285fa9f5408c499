import { Lexicon } from '@metroon/locales';
import type { DuplicateSign, MergeableKind, RecordContent } from '@metroon/model';
import { inBatches } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { authorityCandidate, authoritySigns } from './authority-signs';
import { CandidateRepository } from './candidate.repository';
import { institutionCandidate, institutionSigns } from './institution-signs';
import type { Candidate, LikelyPair } from './likely-pairs';

/** Other requests are answered between two steps. */
const STEP_SIZE = 200;
const MOST_STEPS = 15;

/** Finds the likely pairs of the whole directory, a stretch at a time. A record is looked at again only when it has changed. */
@Injectable()
export class PairFinder {
  constructor(
    private readonly candidates: CandidateRepository,
    private readonly lexicon: Lexicon,
  ) {}

  /** Resolves to the number of records that are left for later calls. */
  advance(kind: MergeableKind): Promise<number> {
    return kind === 'institution'
      ? this.search(kind, institutionCandidate, (a, b) => institutionSigns(a, b, this.lexicon))
      : this.search(kind, authorityCandidate, authoritySigns);
  }

  private async search<Kind extends MergeableKind, One extends Candidate>(
    kind: Kind,
    candidateOf: (id: string, record: RecordContent[Kind]) => One,
    signsOf: (a: One, b: One) => DuplicateSign[],
  ): Promise<number> {
    const changed = await this.candidates.findChanged(kind, STEP_SIZE * MOST_STEPS);
    for (const ids of inBatches(changed.ids, STEP_SIZE))
      await this.candidates.step((manager) => this.candidates.file(manager, kind, ids, candidateOf));
    let isDone = false;
    for (let steps = 0; steps < MOST_STEPS && !isDone; steps++)
      isDone = await this.candidates.step(async (manager) => {
        const neighbours = await this.candidates.takeNeighbours<One>(manager, kind, STEP_SIZE);
        if (!neighbours) return true;
        const pairs = neighbours.map(([a, b]): LikelyPair => ({ ids: [a.id, b.id], signs: signsOf(a, b) }));
        await this.candidates.addPairs(
          manager,
          pairs.filter(({ signs }) => signs.length > 0),
        );
        return false;
      });
    return changed.total - changed.ids.length + (await this.candidates.countUncompared(kind));
  }
}
