import { may, ScopeService } from '@metroon/identity';
import {
  RECORD_KINDS,
  sameValue,
  typedName,
  type Description,
  type DraftLine,
  type RecordKind,
} from '@metroon/model';
import type { Actor } from '@metroon/platform';
import { recordName, RecordStore, type AnyRecord, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ProposalRepository } from '../proposals/proposal.repository';
import { DraftRepository } from './draft.repository';
import { TrailService } from './trail.service';
import { isWaitingChange } from './waiting-changes';

type Whereabouts = Omit<DraftLine, 'name'> & Partial<Pick<DraftLine, 'name'>>;

/** Lists a person's unfinished work. A draft that they can no longer open is left out. */
@Injectable()
export class DraftListService {
  constructor(
    private readonly drafts: DraftRepository,
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly trails: TrailService,
    private readonly proposals: ProposalRepository,
    private readonly dataSource: DataSource,
  ) {}

  async list(actor: Actor): Promise<DraftLine[]> {
    const lines: DraftLine[] = [];
    for (const [key, { base, record }] of await this.drafts.getAll(actor.account.id)) {
      if (sameValue(base, record)) continue;
      const [, newKind, origin = ''] = key.split(':');
      const kind = RECORD_KINDS.find((one) => one === newKind);
      const found = await (kind ? this.ofNew(actor, kind, origin) : this.ofStored(actor, key));
      const name = typedName({ ...record }, actor.lang);
      if (found) lines.push({ ...found, name: name ?? found.name ?? null });
    }
    const { compare } = new Intl.Collator(actor.interfaceLang);
    return lines.sort((a, b) => compare(a.name?.text ?? '', b.name?.text ?? ''));
  }

  private async ofStored(actor: Actor, id: string): Promise<Whereabouts | undefined> {
    for (const kind of RECORD_KINDS) {
      const stored = await this.findOwn(actor, kind, id);
      if (!stored) continue;
      const trail =
        kind === 'description' ? await this.trails.above(actor, stored.record as Description) : [];
      return { kind, id, name: recordName(stored.record, actor.lang), isRemoved: stored.removed, trail };
    }
    return undefined;
  }

  /** `origin` is the id of a parent, an institution, a returned submission or a record that waits for review. */
  private async ofNew(actor: Actor, kind: RecordKind, origin: string): Promise<Whereabouts | undefined> {
    const line = { kind, isRemoved: false, trail: [] };
    if (origin === '') return { ...line, place: {} };
    if (await this.findOwn(actor, 'description', origin))
      return {
        ...line,
        place: { parent: origin },
        trail: await this.trails.above(actor, { parentId: origin }),
      };
    if (await this.findOwn(actor, 'institution', origin)) {
      const trail = await this.trails.above(actor, { parentId: null, holderId: origin });
      return { ...line, place: { institution: origin }, trail };
    }
    const returned = await this.proposals.get(this.dataSource.manager, origin);
    if (returned?.accountId === actor.account.id) return { ...line, place: { returned: origin } };
    const sent = await this.proposals.findByRecord(origin);
    const isWaiting = sent.some((one) => one.accountId === actor.account.id && isWaitingChange(one));
    return isWaiting ? { ...line, place: { waiting: origin } } : undefined;
  }

  private async findOwn(
    { account }: Actor,
    kind: RecordKind,
    id: string,
  ): Promise<Stored<AnyRecord> | undefined> {
    const stored = await this.store.repository(kind).getAny(this.dataSource.manager, id);
    return stored && may(account, 'edit', await this.scopes.of(kind, stored.record, id)) ? stored : undefined;
  }
}
