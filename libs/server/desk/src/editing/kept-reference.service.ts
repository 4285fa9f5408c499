import {
  codesBelow,
  keepingCode,
  quotedCodeOf,
  sameValue,
  type CodesAbove,
  type Description,
} from '@metroon/model';
import {
  DescriptionRepository,
  nextRevision,
  RecordStore,
  type Provenance,
  type Revision,
  type StoredUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Edit } from '../proposals/edit';
import { byPerson } from './revision-by-person';

/** What a unit's code is built on before a move, and after it. */
interface Places {
  from: CodesAbove | undefined;
  to: CodesAbove | undefined;
}

const withSameCode = (record: Description, { from, to }: Places): Description =>
  keepingCode(record, quotedCodeOf(record, from), to);

const placesBelow = (record: Description, places: Places): Places => ({
  from: codesBelow(record, places.from),
  to: codesBelow(withSameCode(record, places), places.to),
});

/** Keeps the references of moved units, because readers have quoted them and the boxes are labelled with them. */
@Injectable()
export class KeptReferenceService {
  constructor(
    private readonly store: RecordStore,
    private readonly descriptions: DescriptionRepository,
  ) {}

  /** What the children of a unit build their codes on. */
  async codesUnder(parentId: string | null, manager: EntityManager): Promise<CodesAbove | undefined> {
    const line = parentId ? await this.descriptions.getLine(manager, parentId) : [];
    const published = await this.publishedBehindDrafts(line, manager);
    return line.reduce<CodesAbove | undefined>(
      (above, { id, record }) => codesBelow(published.get(id) ?? record, above),
      undefined,
    );
  }

  /** `record` under another parent, with the reference that it has where it is. */
  async placedUnder(
    record: Description,
    parentId: string | null,
    manager: EntityManager,
  ): Promise<Description> {
    if (record.parentId === parentId) return record;
    return { ...withSameCode(record, await this.places(record.parentId, parentId, manager)), parentId };
  }

  /**
   * If an edit moves a unit and gives it no new identifier, this saves the codes that the units below it must keep,
   * and resolves to the edit with the unit's own.
   */
  async keep(
    edit: Edit<'description'>,
    provenance: Provenance,
    manager: EntityManager,
  ): Promise<Edit<'description'>> {
    const { id, stored, record } = edit;
    if (!stored || stored.record.parentId === record.parentId) return edit;
    if (stored.record.identifier !== record.identifier) return edit;
    const places = await this.places(stored.record.parentId, record.parentId, manager);
    const tree = await this.descriptions.getTrees(manager, [stored.record.rootId]);
    const live = tree.filter(({ removed }) => !removed);
    await this.keepBelow(id, placesBelow(stored.record, places), live, provenance, manager);
    const { keptReference } = withSameCode(stored.record, places);
    return { ...edit, record: { ...record, keptReference } };
  }

  private async places(fromId: string | null, toId: string | null, manager: EntityManager): Promise<Places> {
    return { from: await this.codesUnder(fromId, manager), to: await this.codesUnder(toId, manager) };
  }

  /** A unit with a draft gets two revisions, so that its published version keeps its code and the draft stays a draft. */
  private async keepBelow(
    movedId: string,
    placesOfChildren: Places,
    tree: StoredUnit[],
    provenance: Provenance,
    manager: EntityManager,
  ): Promise<void> {
    const children = Map.groupBy(tree, ({ record }) => record.parentId);
    const behindDrafts = await this.publishedBehindDrafts(tree, manager);
    const publications: Revision<Description>[] = [];
    const drafts: Revision<Description>[] = [];
    const waiting = [{ parentId: movedId, places: placesOfChildren }];
    for (const { parentId, places } of waiting) {
      // Below here the move makes no difference.
      if (sameValue(places.from, places.to)) continue;
      for (const unit of children.get(parentId) ?? []) {
        const quoted = behindDrafts.get(unit.id) ?? unit.record;
        waiting.push({ parentId: unit.id, places: placesBelow(quoted, places) });
        if ([quoted, unit.record].every((one) => sameValue(withSameCode(one, places), one))) continue;
        let { version } = unit;
        const revise = (action: 'publish' | 'draft', record: Description): Revision<Description> =>
          byPerson(unit, {
            ...nextRevision(unit, action),
            version: ++version,
            record: withSameCode(record, places),
          });
        if (unit.publishedVersion !== null) publications.push(revise('publish', quoted));
        if (unit.publishedVersion !== unit.version) drafts.push(revise('draft', unit.record));
      }
    }
    for (const revisions of [publications, drafts])
      if (revisions.length > 0)
        await this.store.save(manager, { kind: 'description', revisions }, provenance);
  }

  /** The published records of those units whose latest version is a draft. */
  private async publishedBehindDrafts(
    units: StoredUnit[],
    manager: EntityManager,
  ): Promise<Map<string, Description>> {
    const ids = units.filter((unit) => unit.publishedVersion !== unit.version).map(({ id }) => id);
    const published = ids.length > 0 ? await this.descriptions.getPublished(manager, ids) : [];
    return new Map(published.map(({ id, record }) => [id, record]));
  }
}
