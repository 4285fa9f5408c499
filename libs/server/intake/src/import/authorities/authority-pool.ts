import { MINTED, type Authority, type AuthorityDraft } from '@metroon/model';
import {
  authorityIdentifier,
  authorityKeys,
  newId,
  type AuthorityRepository,
  type Revision,
  type RevisionAction,
  type Stored,
} from '@metroon/store';
import type { FileContext } from '../import-options';
import type { Outcome } from '../import-report';

export type StoredAuthority = Stored<Authority>;

/** The authority records that one file touches, with its changes to them, so that later rows find what earlier ones made. */
export class AuthorityPool {
  readonly outcomes = new Map<string, Outcome>();
  private readonly byId = new Map<string, StoredAuthority>();
  private readonly byKey = new Map<string, Set<StoredAuthority>>();
  private readonly pending = new Map<StoredAuthority, RevisionAction>();

  constructor(
    private readonly authorities: AuthorityRepository,
    private readonly context: FileContext,
  ) {}

  async load(keys: string[], ids: string[] = []): Promise<void> {
    const { manager } = this.context;
    const wanted = keys.filter((key) => !this.byKey.has(key));
    const found = wanted.length > 0 ? await this.authorities.findByKeys(manager, wanted) : undefined;
    const own = (stored: StoredAuthority): StoredAuthority =>
      this.byId.get(stored.id) ?? (this.byId.set(stored.id, stored) && stored);
    for (const key of wanted) this.byKey.set(key, new Set(found?.get(key)?.map(own)));
    (
      await this.authorities.getMany(
        manager,
        ids.filter((id) => !this.byId.has(id)),
      )
    ).forEach(own);
  }

  get(id: string | undefined): StoredAuthority | undefined {
    const stored = this.byId.get(id ?? '');
    return stored?.removed ? undefined : stored;
  }

  /** Full records first. The keys must have been loaded. */
  withAny(keys: string[]): StoredAuthority[] {
    const found = [...new Set(keys.flatMap((key) => [...(this.byKey.get(key) ?? [])]))].filter(
      ({ removed }) => !removed,
    );
    return found.sort((a, b) => Number(a.record.toComplete ?? false) - Number(b.record.toComplete ?? false));
  }

  create(draft: AuthorityDraft, action: RevisionAction): StoredAuthority {
    const id = newId();
    const minted = draft.identifier === undefined && {
      identifier: authorityIdentifier(id),
      identifierScheme: MINTED,
    };
    const record = { ...draft, ...minted } as Authority;
    const stored = {
      id,
      version: 0,
      record,
      publishedVersion: null,
      sample: this.context.options.sample ?? false,
      removed: false,
    };
    this.byId.set(id, stored);
    this.change(stored, record, action);
    return stored;
  }

  /** Sample data changes no real record. */
  change(stored: StoredAuthority, record: Authority, action: RevisionAction): void {
    if (this.context.options.sample && !stored.sample) return;
    Object.assign(stored, { record, removed: action === 'remove' });
    this.pending.set(stored, action);
    for (const key of authorityKeys(record)) this.byKey.get(key)?.add(stored);
    if (action !== 'remove' && action !== 'withdraw' && this.outcomes.get(stored.id) !== 'created')
      this.outcomes.set(stored.id, stored.version === 0 ? 'created' : 'updated');
  }

  /** Whether the record will be published once the pending changes are written. */
  isPublished(stored: StoredAuthority): boolean {
    const action = this.pending.get(stored);
    return action === undefined || action === 'draft'
      ? stored.publishedVersion !== null
      : action === 'publish';
  }

  /** The changes since the last call. They count as written. */
  takeRevisions(): Revision<Authority>[] {
    const revisions = Array.from(this.pending, ([stored, action]) => {
      stored.version++;
      if (action !== 'draft') stored.publishedVersion = action === 'publish' ? stored.version : null;
      const { id, version, record, sample, imported } = stored;
      return { id, version, record, sample, imported, action };
    });
    this.pending.clear();
    return revisions;
  }
}
