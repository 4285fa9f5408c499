import { may, ScopeService } from '@metroon/identity';
import { Locales } from '@metroon/locales';
import { ExplainedError, type Account, type RecordKind } from '@metroon/model';
import { recordName, type AnyRecord } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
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

const MOST_NAMED = 30;

/** Checks the records of an import against the access policy. */
@Injectable()
export class RunScopeService {
  constructor(
    private readonly scopes: ScopeService,
    private readonly runs: RunRepository,
    private readonly locales: Locales,
  ) {}

  /** The first few that the account does not oversee, in the directory as `manager` sees it. */
  async findOutside(account: Account, versions: Version[], manager: EntityManager): Promise<Version[]> {
    if (account.role === 'admin') return [];
    const ids = new Set(versions.map(({ id }) => id));
    const found: Version[] = [];
    for (const version of versions) {
      const { kind, id, record } = version;
      const followsParent = 'parentId' in record && !record.holderId && ids.has(record.parentId ?? '');
      if (followsParent || may(account, 'oversee', await this.scopes.of(kind, record, id, manager))) continue;
      if (found.push(version) > MOST_NAMED) break;
    }
    return found;
  }

  /** Refuses a file that wrote outside the account's scope. */
  async check(account: Account, written: Written[], { inside, outside, checked }: Inspection): Promise<void> {
    const before = written.flatMap(({ kind, id, before }) =>
      before && !checked.has(id) ? [{ kind, id, record: before }] : [],
    );
    const after = written.map(({ kind, id, after }) => ({ kind, id, record: after }));
    const names: string[] = [];
    for (const { kind, id } of await this.findOutside(account, before, outside)) {
      // The record is outside the account's scope, so the message may give only its published name.
      const shown = await this.runs.getPublished(outside, kind, id);
      names.push(
        shown
          ? `"${recordName(shown, account.lang).text}"`
          : this.locales.translator(account.lang)({ key: 'upkeep:errors.unpublished', values: { id } }),
      );
    }
    if (names.length === 0)
      for (const { record } of await this.findOutside(account, after, inside))
        names.push(`"${recordName(record, account.lang).text}"`);
    if (names.length > 0)
      throw new ExplainedError('upkeep:errors.outOfScope', {
        names: names.map((name, index) => (index < MOST_NAMED ? name : '…')).join(', '),
      });
    for (const { id } of written) checked.add(id);
  }
}
