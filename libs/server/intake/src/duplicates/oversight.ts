import { assertMay, may, ScopeService } from '@metroon/identity';
import {
  stableJson,
  type Account,
  type Authority,
  type Institution,
  type MergeableKind,
} from '@metroon/model';
import { RecordStore, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

export type Mergeable = Stored<Institution | Authority>;

/** Checks that an account oversees records. Merging or dismissing a pair requires that of both. */
@Injectable()
export class Oversight {
  constructor(
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly dataSource: DataSource,
  ) {}

  async get(
    account: Account,
    kind: MergeableKind,
    id: string,
    manager = this.dataSource.manager,
  ): Promise<Mergeable> {
    const stored = await this.store.get(kind, id, manager);
    assertMay(account, 'oversee', await this.scopes.of(kind, stored.record, id, manager));
    return stored;
  }

  /** Those of some records that someone oversees, by id. */
  async among(account: Account, kind: MergeableKind, records: Mergeable[]): Promise<Map<string, Mergeable>> {
    const overseen = new Map<string, Mergeable>();
    // Finding a creator's maintainers takes queries, and most creators share theirs with many others.
    const groups = Map.groupBy(records, ({ id, record }) =>
      'scopes' in record ? stableJson(record.scopes) : id,
    );
    for (const group of groups.values()) {
      const [{ id, record }] = group as [Mergeable];
      if (may(account, 'oversee', await this.scopes.of(kind, record, id)))
        for (const stored of group) overseen.set(stored.id, stored);
    }
    return overseen;
  }
}
