import { originalOf, overlayText, valuesOf } from '@metroon/language';
import { ScopeService } from '@metroon/identity';
import { headingOf, sameValue, type Authority, type Creator, type Description } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { DescriptionRepository, everyNameOf, isBareName, RecordStore, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Edit } from '../proposals/edit';

interface Renaming {
  creator: Creator;
  linked: Stored<Authority>;
  /** How the unit named the same record before. It is empty for a new link. */
  earlier: Creator[];
}

/** Sees to it that an edit to a linked creator's name in a unit either takes effect or is refused. */
@Injectable()
export class CreatorLinkService {
  constructor(
    private readonly store: RecordStore,
    private readonly descriptions: DescriptionRepository,
    private readonly scopes: ScopeService,
  ) {}

  /** A unit's page takes the name from a full authority record, so a name that the record lacks would never show. */
  async assertNamesCanShow(
    unit: Description,
    before: Description | undefined,
    manager: EntityManager,
  ): Promise<void> {
    for (const { creator, linked, earlier } of await this.findRenamings(unit, before, manager)) {
      if (earlier.length === 0 || linked.record.toComplete || linked.publishedVersion === null) continue;
      const known = [...everyNameOf(linked.record), ...earlier.map(({ name }) => name)].flatMap(valuesOf);
      if (valuesOf(creator.name).some((name) => !known.includes(name)))
        throw new HttpProblem(422, 'linkedName', { name: originalOf(headingOf(linked.record)).text });
    }
  }

  /**
   * The bare names that take the unit's new wording: those of its own holder that no other unit names. Where others
   * do, the wording shows in this unit alone.
   */
  async findFollowing(
    { id, stored, record }: Edit<'description'>,
    manager: EntityManager,
  ): Promise<{ linked: Stored<Authority>; record: Authority }[]> {
    const following = new Map<string, { linked: Stored<Authority>; record: Authority }>();
    for (const { creator, linked } of await this.findRenamings(record, stored?.record, manager)) {
      const [heading, ...others] = linked.record.authorisedNames;
      if (!isBareName(linked.record) || sameValue(overlayText(heading.name, creator.name), heading.name))
        continue;
      const [holderId] = (await this.scopes.of('description', record, id, manager)).institutionIds;
      if (!linked.record.scopes.includes(`holder:${holderId}`)) continue;
      if ((await this.descriptions.findReferringTo(manager, [linked.id])).some((unit) => unit.id !== id))
        continue;
      following.set(linked.id, {
        linked,
        record: { ...linked.record, authorisedNames: [{ ...heading, name: creator.name }, ...others] },
      });
    }
    return [...following.values()];
  }

  /** The linked creators whose link or name is new in this version of a unit. */
  private async findRenamings(
    unit: Description,
    before: Description | undefined,
    manager: EntityManager,
  ): Promise<Renaming[]> {
    const renamings: Renaming[] = [];
    for (const creator of unit.creators) {
      const earlier = before?.creators.filter(({ authorityId }) => authorityId === creator.authorityId) ?? [];
      if (!creator.authorityId || earlier.some(({ name }) => sameValue(name, creator.name))) continue;
      const [linked] = await this.store.repository('authority').getMany(manager, [creator.authorityId]);
      if (linked) renamings.push({ creator, linked, earlier });
    }
    return renamings;
  }
}
