import { ExplainedError, type Account, type RecordKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { may } from '../access/policy';
import { ScopeService } from '../access/scope.service';
import type { AnyRecord } from '../editing/record-store';
import { recordName } from '../upkeep/record-name';
import { RunRepository, type Written } from './run.repository';

interface Version {
  kind: RecordKind;
  id: string;
  record: AnyRecord;
}

interface Inspection {
  /** The file's transaction. */
  inside: EntityManager;
  /** Another connection, which still sees the directory as it was. */
  outside: EntityManager;
  /** The records that earlier files of the run left in scope. In a dry run, `outside` does not see them. */
  checked: Set<string>;
}

/** Puts the many records of an import to the policy. */
@Injectable()
export class RunScopeService {
  constructor(
    private readonly scopes: ScopeService,
    private readonly runs: RunRepository,
  ) {}

  /** The first that the account does not oversee, in the directory as `manager` sees it. */
  async findOutside(
    account: Account,
    versions: Version[],
    manager: EntityManager,
  ): Promise<Version | undefined> {
    if (account.role === 'admin') return undefined;
    const ids = new Set(versions.map(({ id }) => id));
    for (const version of versions) {
      const { kind, id, record } = version;
      const followsParent = 'parentId' in record && !record.holderId && ids.has(record.parentId ?? '');
      if (!followsParent && !may(account, 'oversee', await this.scopes.of(kind, record, id, manager)))
        return version;
    }
    return undefined;
  }

  /** Refuses a file that wrote outside the account's scope. */
  async check(account: Account, written: Written[], { inside, outside, checked }: Inspection): Promise<void> {
    const before = written.flatMap(({ kind, id, before }) =>
      before && !checked.has(id) ? [{ kind, id, record: before }] : [],
    );
    const foreign = await this.findOutside(account, before, outside);
    if (foreign) {
      // Only the name that the public sees may be told.
      const shown = await this.runs.getPublished(outside, foreign.kind, foreign.id);
      throw shown
        ? new ExplainedError('upkeep:errors.outOfScope', { name: recordName(shown, account.lang).text })
        : new ExplainedError('upkeep:errors.hiddenOutOfScope', { id: foreign.id });
    }
    const after = written.map(({ kind, id, after }) => ({ kind, id, record: after }));
    const stray = await this.findOutside(account, after, inside);
    if (stray)
      throw new ExplainedError('upkeep:errors.outOfScope', {
        name: recordName(stray.record, account.lang).text,
      });
    for (const { id } of written) checked.add(id);
  }
}
