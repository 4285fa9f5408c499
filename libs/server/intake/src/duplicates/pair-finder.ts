import { Lexicon } from '@metroon/locales';
import type { DuplicateSign, MergeableKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { authoritySigns } from './authority-signs';
import { CandidateRepository } from './candidate.repository';
import { institutionSigns, type InstitutionCandidate } from './institution-signs';
import type { Candidate, LikelyPair } from './likely-pairs';

/** Other requests are answered between two steps. */
const STEP_SIZE = 200;
const MOST_STEPS = 15;

/** Finds the likely pairs of the whole directory, a limited number of records per call. A record is compared again only when it has changed. */
@Injectable()
export class PairFinder {
  constructor(
    private readonly candidates: CandidateRepository,
    private readonly lexicon: Lexicon,
  ) {}

  /** Resolves to the number of records that are left for later calls. */
  advance(kind: MergeableKind): Promise<number> {
    return kind === 'institution'
      ? this.search(kind, (a: InstitutionCandidate, b) => institutionSigns(a, b, this.lexicon))
      : this.search(kind, authoritySigns);
  }

  private async search<One extends Candidate>(
    kind: MergeableKind,
    signsOf: (a: One, b: One) => DuplicateSign[],
  ): Promise<number> {
    const outdated = await this.candidates.refresh(kind, STEP_SIZE * MOST_STEPS);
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
    return outdated + (await this.candidates.countUncompared(kind));
  }
}
