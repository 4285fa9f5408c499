import type { Account } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { HarvestedEdit } from './proposal.entity';

export interface HeldHarvestHandler {
  /** Imports the source's record with the approver's rights. Resolves to its id here. */
  approve(account: Account, edit: HarvestedEdit, manager: EntityManager): Promise<string>;
  decline(edit: HarvestedEdit, manager: EntityManager): Promise<void>;
}

/**
 * Carries out a decision on a change that a harvest held back for review.
 * Harvesting is in a higher layer than the review queue, so it registers itself here.
 */
@Injectable()
export class HeldHarvests {
  private registered: HeldHarvestHandler | undefined;

  register(handler: HeldHarvestHandler): void {
    this.registered = handler;
  }

  get handler(): HeldHarvestHandler {
    if (!this.registered) throw new Error('No handler of harvested changes is registered');
    return this.registered;
  }
}
