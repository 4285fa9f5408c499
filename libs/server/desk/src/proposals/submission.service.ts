import { AccountRepository, may, ScopeService, type Scope } from '@metroon/identity';
import { showText } from '@metroon/language';
import { deskPath, fieldChanges, type Suggestion } from '@metroon/model';
import {
  DirectoryAddress,
  HttpProblem,
  MailService,
  RateLimits,
  type Actor,
  type Reader,
} from '@metroon/platform';
import { nameOfRecord, newId, RecordStore, type AnyRecord } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Edit } from './edit';
import { ProposalRepository, type NewProposal } from './proposal.repository';
import { proposedInstitution } from './proposed-institution';

const SUGGESTIONS_PER_HOUR = 10;

const fieldsOf = ({ edit }: NewProposal): string[] =>
  fieldChanges(edit?.base, edit?.record).map(({ path }) => path.join());

/** Puts things in the queue, and tells those who may decide on them. */
@Injectable()
export class SubmissionService {
  constructor(
    private readonly proposals: ProposalRepository,
    private readonly accounts: AccountRepository,
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly limits: RateLimits,
    private readonly mail: MailService,
    private readonly address: DirectoryAddress,
    private readonly dataSource: DataSource,
  ) {}

  /** Queues an edit. It replaces any of the sender's waiting changes that touch only fields that it changes too. */
  async submit(
    { account }: Actor,
    { kind, id, stored, record, action }: Edit,
    scopes: Scope[],
    manager: EntityManager,
  ): Promise<void> {
    const proposal: NewProposal = {
      type: action === 'remove' ? 'removal' : 'change',
      kind,
      recordId: id,
      accountId: account.id,
      sender: { name: account.name, email: account.email, lang: account.lang },
      message: null,
      edit: { version: stored?.version ?? 0, base: stored?.record ?? null, record },
    };
    const fields = fieldsOf(proposal);
    const replaced = (await this.proposals.findByRecord(id, manager)).filter(
      (earlier) =>
        earlier.state === 'open' &&
        earlier.accountId === account.id &&
        earlier.type === proposal.type &&
        fieldsOf(earlier).every((field) => fields.includes(field)),
    );
    await this.proposals.remove(
      manager,
      replaced.map((earlier) => earlier.id),
    );
    await this.enqueue(proposal, record, scopes, manager);
  }

  /**
   * Queues a visitor's suggestion. The address that it gives is unverified, so it gets no mail until a
   * registrar decides.
   */
  async suggest(reader: Reader, suggestion: Suggestion, client: string): Promise<void> {
    await this.limits.hit(`suggestion from ${client}`, SUGGESTIONS_PER_HOUR, 60);
    const { type, name = null, email = null, message = null } = suggestion;
    const kind = type === 'correction' ? suggestion.kind : 'institution';
    const recordId = type === 'missing' ? newId() : suggestion.recordId;
    const stored = type === 'missing' ? undefined : await this.store.get(kind, recordId);
    if (stored?.publishedVersion === null) throw new HttpProblem(404, 'noSuchRecord');
    const record =
      type === 'missing'
        ? await proposedInstitution(suggestion, reader.interfaceLang)
        : (stored?.record as AnyRecord);
    const scope = await this.scopes.of(kind, record, recordId);
    const edit = stored ? null : { version: 0, base: null, record };
    const sender = { name, email, lang: reader.interfaceLang };
    await this.dataSource.transaction((manager) =>
      this.enqueue(
        { type, kind, recordId, accountId: null, sender, message, edit },
        record,
        [scope],
        manager,
      ),
    );
  }

  /** Stores the proposal and mails the registrars who may decide on it, or the admins if there are none. */
  private async enqueue(
    proposal: NewProposal,
    record: AnyRecord,
    scopes: Scope[],
    manager: EntityManager,
  ): Promise<void> {
    await this.proposals.create(manager, proposal);
    const deciders = (await this.accounts.getOverseers(manager)).filter((account) =>
      scopes.every((scope) => may(account, 'oversee', scope)),
    );
    const registrars = deciders.filter(({ role }) => role === 'registrar');
    for (const { email, lang } of registrars.length > 0 ? registrars : deciders) {
      const values = {
        name: showText(nameOfRecord(record), lang).text,
        link: this.address.origin() + deskPath(lang, '/queue'),
      };
      await this.mail.send(manager, { to: email, lang, key: 'mail.waiting', values });
    }
  }
}
