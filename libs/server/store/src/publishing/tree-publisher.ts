import type { Description } from '@metroon/model';
import { inBatches } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { DescriptionRepository, type Unit } from '../descriptions/description.repository';
import type { Revision } from '../records/record.repository';
import { BareNamePublisher } from './bare-name-publisher';
import { placeInPlace } from './in-place';
import { NameChanges } from './name-changes';
import { outlineOf, publicUnits, type Outline, type PublicUnit } from './public-tree';
import { PublishedDescriptionRepository } from './published-description.repository';

type Revisions = Revision<Description>[];

const UNITS_PER_READ = 3000;

/** Brings what the public sees of some trees up to date, and reads no more of them than it must. */
@Injectable()
export class TreePublisher {
  constructor(
    private readonly descriptions: DescriptionRepository,
    private readonly published: PublishedDescriptionRepository,
    private readonly bareNames: BareNamePublisher,
  ) {}

  /** `revisions`, if given, are all that changed. The bare names of creators and holders follow their units. */
  async publish(manager: EntityManager, trees: Set<string>, revisions?: Revisions): Promise<void> {
    const names = new NameChanges();
    await this.publishUnits(manager, trees, revisions, names);
    await this.bareNames.followUnits(manager, names);
  }

  private async publishUnits(
    manager: EntityManager,
    trees: Set<string>,
    revisions: Revisions | undefined,
    names: NameChanges,
  ): Promise<void> {
    const byTree = Map.groupBy(revisions ?? [], ({ record }) => record.rootId);
    const of = (rootIds: string[]): Revisions => rootIds.flatMap((id) => byTree.get(id) ?? []);
    const isNew = (rootId: string): boolean =>
      of([rootId]).some(({ id }) => id === rootId) && of([rootId]).every(({ version }) => version === 1);
    const { fresh = [], known = [] } = Object.groupBy(trees, (id) => (isNew(id) ? 'fresh' : 'known'));

    const first = of(fresh).filter(({ action }) => action === 'publish');
    await this.published.put(manager, withRecords(publicUnits(first.map(outlineOf)), first), false, names);
    if (known.length === 0) return;
    // A tree that is listed without a revision of its own had a unit moved out, so all of it must be placed again.
    const noUnitMovedOut = known.every((id) => byTree.has(id));
    // A draft changes what is shown only by taking its unit to another tree.
    const relevant = of(known).filter(
      ({ action, version }) => action !== 'draft' || (trees.size > 1 && version > 1),
    );
    const isDone = noUnitMovedOut && (await this.inPlace(manager, relevant, names));
    if (!isDone) await this.whole(manager, known, names);
  }

  /** Rewrites only the revised units. Writes nothing and resolves to false if the revisions affect any other unit. */
  private async inPlace(manager: EntityManager, revisions: Revisions, names: NameChanges): Promise<boolean> {
    const shownUnits = await this.published.getShownWithAncestors(
      manager,
      revisions.map(({ id }) => id),
    );
    const placed = placeInPlace(revisions, shownUnits);
    if (placed) await this.published.put(manager, withRecords(placed, revisions), true, names);
    return placed !== undefined;
  }

  /** Places the units by their outlines, and reads the content of only those whose rows differ. */
  private async whole(manager: EntityManager, rootIds: string[], names: NameChanges): Promise<void> {
    const outlines: Outline[] = [];
    await this.descriptions.visitPublishedOutlines(manager, rootIds, (unit) =>
      outlines.push(outlineOf(unit)),
    );
    const left = await this.published.getDigests(manager, rootIds);
    const replacing = left.size > 0;
    const changed = publicUnits(outlines).filter(({ id, digest }) => {
      const before = left.get(id);
      left.delete(id);
      return before !== digest;
    });
    for (let batch; (batch = takeBatch(changed)).length > 0;) {
      const units = await this.descriptions.getPublished(
        manager,
        batch.map(({ id }) => id),
      );
      await this.published.put(manager, withRecords(batch, units), replacing, names);
    }
    for (const ids of inBatches([...left.keys()])) await this.published.remove(manager, ids, names);
  }
}

/** The iterator is wrapped because `take` closes its source, and more batches follow. */
function takeBatch(units: Iterator<PublicUnit>): PublicUnit[] {
  return Iterator.from({ next: () => units.next() })
    .take(UNITS_PER_READ)
    .toArray();
}

function* withRecords(placed: Iterable<PublicUnit>, units: Unit[]): Generator<[Unit, PublicUnit]> {
  const byId = new Map(units.map((unit) => [unit.id, unit]));
  for (const place of placed) {
    const unit = byId.get(place.id);
    if (unit) yield [unit, place];
  }
}
