import { showText } from '@metroon/language';
import {
  deskPath,
  headingOf,
  institutionPath,
  sameValue,
  type Account,
  type AccountChange,
  type AccountView,
  type ExistingAccount,
  type Grant,
  type Invitation,
  type IssuedLink,
  type Link,
  type Message,
  type Profile,
} from '@metroon/model';
import { isCountryCode } from '@metroon/places';
import {
  badParameter,
  DeliveryRepository,
  DirectoryAddress,
  HttpProblem,
  MailService,
  type Actor,
  type Mail,
  type Reader,
} from '@metroon/platform';
import { InstitutionRepository, type StoredInstitution } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { assertMay, may, NO_SCOPE, scopeOfInstitution, type Scope } from '../access/policy';
import { AccountRepository } from '../accounts/account.repository';
import { CredentialRepository } from '../accounts/credential.repository';
import { EnrolmentService, grantOf, LINK_DAYS, purposeFor } from '../accounts/enrolment.service';
import { LinkService } from '../accounts/link.service';

/** An approved claim: the institution's `name` and the registrar's `comment`, for the mail to the claimant. */
type Approval = Record<'name' | 'comment', string>;

const linkTo = ({ id, record }: StoredInstitution, reader: Reader): Link => ({
  id,
  name: showText(headingOf(record), reader.lang),
  url: institutionPath(reader.interfaceLang, id),
});

const canSignIn = (account: Account | undefined): boolean => account?.accepted === true && account.active;

/** Admins manage everyone, and a registrar the archivists of their institutions. */
@Injectable()
export class AccountService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly credentials: CredentialRepository,
    private readonly institutions: InstitutionRepository,
    private readonly enrolment: EnrolmentService,
    private readonly links: LinkService,
    private readonly mail: MailService,
    private readonly deliveries: DeliveryRepository,
    private readonly address: DirectoryAddress,
    private readonly dataSource: DataSource,
  ) {}

  async view(reader: Reader, account: Account, manager = this.dataSource.manager): Promise<AccountView> {
    const { present = [], removed } = Object.groupBy(await this.institutionsOf(account, manager), (one) =>
      one.removed ? 'removed' : 'present',
    );
    return {
      ...account,
      institutions: present.map((one) => linkTo(one, reader)),
      ...(removed && { removedInstitutions: removed.map((one) => linkTo(one, reader)) }),
    };
  }

  /** The account that an address already has, for someone who is about to make it an archivist. */
  async describeExisting(actor: Actor, email: string): Promise<ExistingAccount | undefined> {
    const { manager } = this.dataSource;
    const account = await this.accounts.findByEmail(email, manager);
    if (!account) return undefined;
    const oversees = (scope: Scope): boolean => may(actor.account, 'oversee', scope);
    const managesAll = (await this.scopesOf(account, manager)).every(oversees);
    return {
      active: account.active,
      accepted: account.accepted,
      institutions: (await this.institutions.getMany(manager, account.institutionIds))
        .filter(({ id, record }) => oversees(scopeOfInstitution(id, record)))
        .map((one) => linkTo(one, actor)),
      mayInvite: account.role === 'archivist' && (canSignIn(account) || managesAll),
    };
  }

  async list(actor: Actor): Promise<AccountView[]> {
    const views = [];
    for (const account of await this.accounts.getAll()) {
      const scopes = await this.scopesOf(account, this.dataSource.manager);
      if (scopes.some((scope) => may(actor.account, 'oversee', scope)))
        views.push(await this.view(actor, account));
    }
    const mails = await this.deliveries.findAbout(views.map(({ id }) => id));
    return views.map((view) => ({ ...view, mail: mails.get(view.id)?.[0] }));
  }

  /**
   * Inviting someone again widens their scope. A link gives access to the whole account, so only someone who
   * manages all of its scope gets one.
   */
  async invite(
    actor: Actor,
    invitation: Invitation,
    outer?: EntityManager,
    approval?: Approval,
  ): Promise<IssuedLink> {
    return this.accounts.transaction(async (manager) => {
      await this.assertManages(actor, invitation, manager);
      await this.assertComplete(invitation, manager);
      if ((await this.institutionsOf(invitation, manager)).some(({ removed }) => removed))
        throw new HttpProblem(409, 'removed');
      const existing = await this.accounts.findByEmail(invitation.email, manager);
      const isJoining = canSignIn(existing);
      if (existing && existing.role !== invitation.role) throw new HttpProblem(409, 'otherRole');
      if (existing && !isJoining) await this.assertManages(actor, existing, manager);
      const lang = invitation.lang ?? actor.interfaceLang;
      const account = await this.enrolment.enrol(manager, existing, { ...invitation, lang });
      if (!isJoining) {
        await this.links.revoke(manager, account.id);
        return this.sendLink(
          actor,
          account,
          manager,
          approval && { key: 'mail.claimApproved', values: approval },
        );
      }
      const link = this.address.origin() + deskPath(account.lang);
      if (approval)
        await this.tell(account, { key: 'mail.approved', values: { ...approval, link } }, manager);
      else if (!sameValue(account, existing))
        await this.tell(account, { key: 'mail.joined', values: { link } }, manager);
      return { account: await this.view(actor, account, manager), link: null };
    }, outer);
  }

  async renewLink(actor: Actor, id: string): Promise<IssuedLink> {
    return this.accounts.transaction(async (manager) => {
      const account = await this.managed(actor, id, manager);
      await this.links.revoke(manager, id);
      return this.sendLink(actor, account, manager);
    });
  }

  async update(actor: Actor, id: string, change: AccountChange): Promise<AccountView> {
    return this.accounts.transaction(async (manager) => {
      const before = await this.managed(actor, id, manager);
      await this.assertManages(actor, change, manager);
      if (change.active) await this.assertComplete(change, manager);
      const account = { ...before, ...grantOf(change), active: change.active };
      await this.accounts.put(manager, account);
      if (before.role === 'admin' && (await this.accounts.countAdmins(manager)) === 0)
        throw new HttpProblem(409, 'lastAdmin');
      if (!account.active) await this.credentials.removeAll(manager, id, ['session', 'token']);
      // Revoke the links, or someone who was shown one earlier could use it to gain the account's new rights.
      if (!account.active || account.role !== before.role) await this.links.revoke(manager, id);
      return this.view(actor, account, manager);
    });
  }

  async updateProfile(actor: Actor, profile: Profile): Promise<AccountView> {
    return this.accounts.transaction(async (manager) => {
      const account = {
        ...((await this.accounts.get(actor.account.id, manager)) ?? actor.account),
        ...profile,
      };
      await this.accounts.put(manager, account);
      return this.view(actor, account, manager);
    });
  }

  async sendLink(
    reader: Reader,
    account: Account,
    manager: EntityManager,
    opening?: Message,
  ): Promise<IssuedLink> {
    const link = this.address.origin() + (await this.enrolment.pathFor(manager, account));
    const purpose = purposeFor(account);
    const values = { link, days: LINK_DAYS[purpose] };
    await this.tell(account, { key: `mail.${purpose}`, values, opening }, manager);
    return { account: await this.view(reader, account, manager), link: this.mail.isAvailable ? null : link };
  }

  ownOrManaged(actor: Actor, id: string, manager: EntityManager): Promise<Account> {
    return id === actor.account.id ? Promise.resolve(actor.account) : this.managed(actor, id, manager);
  }

  private async managed(actor: Actor, id: string, manager: EntityManager): Promise<Account> {
    const account = await this.accounts.get(id, manager);
    if (!account) throw new HttpProblem(404, 'notFound');
    await this.assertManages(actor, account, manager);
    return account;
  }

  private async tell(
    { id, email, lang }: Account,
    content: Pick<Mail, 'key' | 'values' | 'opening'>,
    manager: EntityManager,
  ): Promise<void> {
    await this.deliveries.removeAbout(manager, [id]);
    await this.mail.send(manager, { ...content, to: email, lang, aboutId: id });
  }

  /** Removed ones too, so that their archivists stay with the registrar who looked after them. */
  private async institutionsOf(grant: Grant, manager: EntityManager): Promise<StoredInstitution[]> {
    const { institutionIds } = grantOf(grant);
    const found = await this.institutions.getMany(manager, institutionIds);
    for (const id of institutionIds.filter((wanted) => !found.some((one) => one.id === wanted))) {
      const removed = await this.institutions.getAny(manager, id);
      if (removed) found.push(removed);
    }
    return found;
  }

  private async scopesOf(grant: Grant, manager: EntityManager): Promise<Scope[]> {
    const institutions = await this.institutionsOf(grant, manager);
    return institutions.length > 0
      ? institutions.map(({ id, record }) => scopeOfInstitution(id, record))
      : [NO_SCOPE];
  }

  private async assertManages({ account }: Actor, grant: Grant, manager: EntityManager): Promise<void> {
    for (const scope of await this.scopesOf(grant, manager)) assertMay(account, 'oversee', scope);
  }

  private async assertComplete(given: Grant, manager: EntityManager): Promise<void> {
    const { role, countries, regions, institutionIds } = grantOf(given);
    if (role !== 'admin' && countries.length + regions.length + institutionIds.length === 0)
      throw new HttpProblem(422, 'needsScope');
    if (!countries.every(isCountryCode)) throw badParameter('countries');
    for (const id of institutionIds)
      if (!(await this.institutions.getAny(manager, id))) throw badParameter('institutionIds');
  }
}
