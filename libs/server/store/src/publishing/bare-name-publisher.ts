import type { RecordContent } from '@metroon/model';
import { inBatches } from '@metroon/platform';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Revision } from '../records/record.repository';
import { WriteLock } from '../write-lock/write-lock';
import { BareNameRepository, type BareName } from './bare-name.repository';
import { NAMED_KINDS, type NameChanges, type NamedKind } from './name-changes';
import { PublishedAuthorityRepository } from './published-authority.repository';
import { PublishingService } from './publishing.service';

interface PublicTable<Kind extends NamedKind> {
  put(manager: EntityManager, names: BareName<Kind>[]): Promise<void>;
  remove(manager: EntityManager, ids: string[]): Promise<void>;
}

const idsOf = (records: { id: string }[]): string[] => records.map(({ id }) => id);

/**
 * Keeps each bare name public exactly while a public unit names it. This writes no revision, because the record
 * does not change: nobody's open form goes stale, and there is nothing to undo.
 */
@Injectable()
export class BareNamePublisher implements OnApplicationBootstrap {
  private readonly tables: { [Kind in NamedKind]: PublicTable<Kind> };

  constructor(
    private readonly names: BareNameRepository,
    authorities: PublishedAuthorityRepository,
    institutions: PublishingService,
    private readonly lock: WriteLock,
    private readonly dataSource: DataSource,
  ) {
    this.tables = {
      authority: authorities,
      institution: {
        put: (manager, holders) =>
          institutions.publish(
            manager,
            holders.map((holder) => institutions.prepare(holder)),
          ),
        remove: (manager, ids) => institutions.withdraw(manager, ids),
      },
    };
  }

  async onApplicationBootstrap(): Promise<void> {
    const ids = await this.names.getLeftByMigration(this.dataSource.manager);
    if (ids.length === 0) return;
    await this.lock.hold(this.dataSource.manager, async (manager) => {
      for (const kind of NAMED_KINDS) await this.update(manager, kind, ids);
      await this.names.clearLeftByMigration(manager);
    });
  }

  /** Call this after public units were written or deleted. */
  async followUnits(manager: EntityManager, { written, deleted }: NameChanges): Promise<void> {
    for (const kind of NAMED_KINDS)
      await this.update(manager, kind, [...written[kind].union(deleted[kind])], written[kind]);
  }

  /**
   * Saves revisions of bare names through `save`. One that no public unit names is saved as not public, whatever it
   * asks, so that it never reaches the public tables.
   */
  async saveThrough<Kind extends NamedKind>(
    manager: EntityManager,
    kind: Kind,
    revisions: Revision<RecordContent[Kind]>[],
    save: (revisions: Revision<RecordContent[Kind]>[]) => Promise<void>,
  ): Promise<void> {
    for (const batch of inBatches(revisions)) {
      // No unit can name a record before it exists.
      const known = idsOf(batch.filter(({ version }) => version > 1));
      const named = await this.names.findNamed(manager, kind, known);
      await save(
        batch.map((revision) =>
          revision.action !== 'publish' || named.has(revision.id)
            ? revision
            : { ...revision, action: revision.version === 1 ? 'draft' : 'withdraw' },
        ),
      );
      await this.update(manager, kind, known, named);
    }
  }

  /** Publishes or withdraws the bare names among `ids`. Those in `surelyNamed` need not be looked for in the units. */
  private async update<Kind extends NamedKind>(
    manager: EntityManager,
    kind: Kind,
    ids: string[],
    surelyNamed = new Set<string>(),
  ): Promise<void> {
    for (const batch of inBatches(ids)) {
      const bare = await this.names.find(manager, kind, batch);
      const doubtful = idsOf(bare).filter((id) => !surelyNamed.has(id));
      const named = await this.names.findNamed(manager, kind, doubtful);
      const wrong = bare.filter(({ id, isShown }) => isShown !== (surelyNamed.has(id) || named.has(id)));
      if (wrong.length === 0) continue;
      await this.names.setPublishedVersions(
        manager,
        kind,
        wrong.map(({ id, version, isShown }) => ({ id, version: isShown ? null : version })),
      );
      await this.tables[kind].remove(manager, idsOf(wrong.filter(({ isShown }) => isShown)));
      await this.tables[kind].put(
        manager,
        wrong.filter(({ isShown }) => !isShown),
      );
    }
  }
}
