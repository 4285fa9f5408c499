import { inBatches } from '@metroon/platform';
import {
  PublishedAuthorityRepository,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  type PublishedAuthority,
  type PublishedInstitutionEntity,
  type PublishedUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { ExportRepository } from './export.repository';
import { SampleMarks } from './sample-marks';

const RECORDS_PER_READ = 250;

export interface UnitInTree extends PublishedUnit {
  /** 0 for the unit that was asked for. */
  depth: number;
}

/** Reads what is published in batches, so that an export of any size needs little memory. Sample records are marked. */
@Injectable()
export class PublishedRecords {
  constructor(
    private readonly outlines: ExportRepository,
    private readonly publishedInstitutions: PublishedInstitutionRepository,
    private readonly publishedAuthorities: PublishedAuthorityRepository,
    private readonly publishedUnits: PublishedDescriptionRepository,
    private readonly marks: SampleMarks,
  ) {}

  async *institutions(ids: string[]): AsyncGenerator<PublishedInstitutionEntity[]> {
    for (const batch of inBatches(ids, RECORDS_PER_READ))
      yield [...(await this.publishedInstitutions.getMany(batch)).values()].map((one) =>
        this.marks.agent(one),
      );
  }

  async *authorities(ids: string[]): AsyncGenerator<PublishedAuthority[]> {
    for (const batch of inBatches(ids, RECORDS_PER_READ)) {
      const found = await this.publishedAuthorities.getMany(batch);
      yield batch.flatMap((id) => found.get(id) ?? []).map((one) => this.marks.agent(one));
    }
  }

  /**
   * A unit and all below it, each before its children. A unit withdrawn during the export is left out with its
   * children.
   */
  async *tree(id: string): AsyncGenerator<UnitInTree[]> {
    const children = Map.groupBy(await this.outlines.getOutline(id), ({ parentId }) => parentId);
    const order: { id: string; depth: number }[] = [];
    for (let waiting = [{ id, depth: 0 }], next; (next = waiting.pop());) {
      order.push(next);
      for (const child of children.get(next.id)?.toReversed() ?? [])
        waiting.push({ id: child.id, depth: next.depth + 1 });
    }
    let deepest = 0;
    for (const batch of inBatches(order, RECORDS_PER_READ)) {
      const units = await this.publishedUnits.getMany(batch.map((place) => place.id));
      const byId = new Map(units.map((unit) => [unit.id, unit]));
      const placed = batch.flatMap(({ id: unitId, depth }) => {
        if (depth > deepest) return [];
        const unit = byId.get(unitId);
        deepest = unit ? depth + 1 : depth;
        return unit ? [{ ...this.marks.unit(unit), depth }] : [];
      });
      if (placed.length > 0) yield placed;
    }
  }
}
