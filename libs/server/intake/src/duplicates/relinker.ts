import {
  distinct,
  type Authority,
  type Institution,
  type RecordContent,
  type RecordKind,
} from '@metroon/model';
import { overlap, relationKeys, targetKeys, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { MergeRepository } from './merge.repository';
import type { Rewrite } from './rewriter';

/** Works out how the records that name a merged one come to name the kept one. */
@Injectable()
export class Relinker {
  constructor(private readonly merges: MergeRepository) {}

  async institution(
    manager: EntityManager,
    { id: from }: Stored<Institution>,
    to: string,
  ): Promise<Rewrite[]> {
    const scope = `holder:${from}`;
    return [
      ...(await this.rewrite(manager, 'description', [{ holderId: from }], () => ({ holderId: to }))),
      ...(await this.rewrite(
        manager,
        'institution',
        [{ relations: [{ institutionId: from }] }],
        ({ relations }) => ({
          relations: relations.map((one) =>
            one.institutionId === from ? { ...one, institutionId: to } : one,
          ),
        }),
      )),
      ...(await this.rewrite(manager, 'authority', [{ scopes: [scope] }], ({ scopes }) => ({
        scopes: distinct(scopes.map((one) => (one === scope ? `holder:${to}` : one))),
      }))),
    ];
  }

  async authority(
    manager: EntityManager,
    merged: Stored<Authority>,
    kept: Stored<Authority>,
    identifier: string,
  ): Promise<Rewrite[]> {
    const keys = targetKeys(merged.record);
    const formerIdentifiers = [merged, kept].map(({ record }) => ({ authority: record.identifier }));
    const neighbours = merged.record.scopes.map((scope) => ({ scopes: [scope], relations: [{}] }));
    return [
      ...(await this.rewrite(
        manager,
        'description',
        [{ creators: [{ authorityId: merged.id }] }],
        ({ creators }) => {
          const namesKept = creators.some(({ authorityId }) => authorityId === kept.id);
          return {
            creators: creators.flatMap((one) =>
              one.authorityId !== merged.id ? one : namesKept ? [] : { ...one, authorityId: kept.id },
            ),
          };
        },
      )),
      ...(await this.rewrite(manager, 'institution', formerIdentifiers, () => ({ authority: identifier }))),
      // A relation by number finds the kept record through its aliases. One by name would not, so it is given
      // the number.
      ...(await this.rewrite(manager, 'authority', neighbours, (owner) => ({
        relations: owner.relations.map((one) =>
          !one.target && overlap(relationKeys(one, owner), keys) ? { ...one, target: identifier } : one,
        ),
      }))),
    ];
  }

  private async rewrite<Kind extends RecordKind>(
    manager: EntityManager,
    kind: Kind,
    fragments: object[],
    change: (record: RecordContent[Kind]) => Partial<RecordContent[Kind]>,
  ): Promise<Rewrite[]> {
    const found = await this.merges.findContaining(manager, kind, fragments);
    return found.map((stored) => ({ kind, stored, record: { ...stored.record, ...change(stored.record) } }));
  }
}
