import { descriptionSchema, type Description } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { assertValid } from '../records/assert-valid';
import { faultsIn, type Provenance, type Revision } from '../records/record.repository';
import { DescriptionRepository } from './description.repository';
import { publicUnits } from './public-tree';
import { PublishedDescriptionRepository } from './published-description.repository';

/** The one way in which descriptions are changed. */
@Injectable()
export class DescriptionRevisionService {
  constructor(
    private readonly descriptions: DescriptionRepository,
    private readonly published: PublishedDescriptionRepository,
  ) {}

  /**
   * Writes revisions in the caller's transaction. A tree is published whole, since each unit
   * inherits from those above: `trees` names the ones to publish anew. A draft in them stays one.
   * Resolves to the ids of the creators that those trees showed before.
   */
  async save(
    manager: EntityManager,
    revisions: Revision<Description>[],
    trees: string[],
    provenance: Provenance,
  ): Promise<string[]> {
    assertValid(faultsIn(revisions, descriptionSchema));
    await this.descriptions.append(manager, revisions, provenance);
    if (trees.length === 0) return [];
    const units = await this.descriptions.getPublishedTrees(manager, trees);
    return this.published.replaceTrees(manager, trees, publicUnits(units));
  }
}
