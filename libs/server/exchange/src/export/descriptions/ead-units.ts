import type { EadUnit, LinkedCreator } from '@metroon/formats';
import { headingOf, INHERITED_KEYS, isStated, type Creator, type PublicDescription } from '@metroon/model';
import {
  PublishedAuthorityRepository,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  type PublishedAuthority,
  type PublishedUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { PublishedRecords, type UnitInTree } from '../published-records';
import { SampleMarks } from '../sample-marks';
import { TreeHolders } from '../tree-holders';

function linked(
  { authorityId, ...creator }: Creator,
  authorities: Map<string, PublishedAuthority>,
): LinkedCreator {
  const authority = authorities.get(authorityId ?? '')?.record;
  if (!authority) return creator;
  const { identifier: value, identifierScheme: scheme, entityType } = authority;
  return {
    ...creator,
    record: { name: headingOf(authority), authorityNumber: { value, scheme }, entityType },
  };
}

/** ISAD(G) 2.4 lets a unit leave out what is said above it. Without those levels it must say so itself. */
function withInherited(record: PublicDescription, above: PublishedUnit[]): PublicDescription {
  const line = [...above.map((unit) => unit.record), record];
  const stated = INHERITED_KEYS.map((key) => [
    key,
    (line.findLast((one) => isStated(one[key])) ?? record)[key],
  ]);
  return { ...record, ...(Object.fromEntries(stated) as Partial<PublicDescription>) };
}

const idsIn = (ids: (string | null | undefined)[]): string[] => [...new Set(ids.flatMap((id) => id ?? []))];

/** Reads the units of a finding aid with the published holders and authority records that they name. */
@Injectable()
export class EadUnits {
  constructor(
    private readonly records: PublishedRecords,
    private readonly units: PublishedDescriptionRepository,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly marks: SampleMarks,
  ) {}

  /** A unit and those above it, from the top down. Empty if it is not published. */
  getWithAncestors(id: string): Promise<PublishedUnit[]> {
    return this.units.getWithAncestors(id);
  }

  /** `top` and all below it, in batches. It comes first even if it has been withdrawn since it was read. */
  async *from(top: PublishedUnit, above: PublishedUnit[]): AsyncGenerator<EadUnit[]> {
    const isPart = above.length > 0;
    const treeHolders = new TreeHolders();
    yield await this.resolve(
      [this.marks.unit({ ...top, depth: 0, firstAtHolder: true, record: withInherited(top.record, above) })],
      isPart,
      treeHolders,
    );
    if (top.childCount === 0) return;
    for await (const batch of this.records.tree(top.id))
      yield await this.resolve(
        batch.filter(({ depth }) => depth > 0),
        isPart,
        treeHolders,
      );
  }

  private async resolve(units: UnitInTree[], isPart: boolean, treeHolders: TreeHolders): Promise<EadUnit[]> {
    const [holders, authorities] = await Promise.all([
      this.institutions.getMany(idsIn(units.map(({ holderId }) => holderId))),
      this.authorities.getMany(
        idsIn(units.flatMap(({ record }) => record.creators.map(({ authorityId }) => authorityId))),
      ),
    ]);
    const holderIds = units.map((unit) => treeHolders.idFor(unit));
    return units.map(({ id, depth, record, localCode, firstAtHolder }, index) => ({
      id,
      depth,
      record: {
        ...record,
        // A running number means nothing without the codes above it.
        identifier: (isPart && localCode) || record.identifier,
        creators: record.creators.map((creator) => linked(creator, authorities)),
      },
      holder: holders.get(holderIds[index] ?? '')?.record,
      statesHolder: firstAtHolder,
    }));
  }
}
