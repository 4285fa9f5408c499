import { showText } from '@metroon/language';
import {
  headingOf,
  institutionPath,
  type Account,
  type AccountChange,
  type AccountView,
  type Grant,
  type Invitation,
  type IssuedLink,
  type Profile,
} from '@metroon/model';
import { isCountryCode } from '@metroon/places';
import {
  badParameter,
  DirectoryAddress,
  HttpProblem,
  MailService,
  type Actor,
  type Reader,
} from '@metroon/platform';
import { InstitutionRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { assertMay, may, NO_SCOPE, scopeOfInstitution, type Scope } from '../access/policy';
import { AccountRepository } from '../accounts/account.repository';
import { CredentialRepository } from '../accounts/credential.repository';
import { EnrolmentService, grantOf, invited, LINK_DAYS, purposeFor } from '../accounts/enrolment.service';
import { LinkService } from '../accounts/link.service';
import { SecondFactorRepository } from '../accounts/second-factor.repository';

/** Admins manage everyone, and a registrar the archivists of their institutions. */
@Injectable()
export class AccountService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly credentials: CredentialRepository,
    private readonly factors: SecondFactorRepository,
    private readonly institutions: InstitutionRepository,
    private readonly enrolment: EnrolmentService,
    private readonly links: LinkService,
    private readonly mail: MailService,
    private readonly address: DirectoryAddress,
    private readonly dataSource: DataSource,
  ) {}

  async view(reader: Reader, account: Account, manager = this.dataSource.manager): Promise<AccountView> {
    const institutions = (await this.institutions.getMany(manager, account.institutionIds)).map(
      ({ id, record }) => ({
        id,
        name: showText(headingOf(record), reader.lang),
        url: institutionPath(reader.interfaceLang, id),
      }),
    );
    return { ...account, institutions, hasSecondFactor: await this.factors.isConfirmed(account.id, manager) };
  }

  async list(actor: Actor): Promise<AccountView[]> {
    const views = [];
    for (const account of await this.accounts.getAll()) {
      const scopes = await this.scopesOf(account, this.dataSource.manager);
      if (scopes.some((scope) => may(actor.account, 'oversee', scope)))
        views.push(await this.view(actor, account));
    }
    return views;
  }

  /**
   * Inviting someone again widens their scope. A link gives access to the whole account, so only someone who
   * manages all of its scope gets one.
   */
  async invite(actor: Actor, invitation: Invitation, outer?: EntityManager): Promise<IssuedLink> {
    return this.accounts.transaction(async (manager) => {
      await this.assertManages(actor, invitation, manager);
      await this.assertComplete(invitation, manager);
      const existing = await this.accounts.findByEmail(invitation.email, manager);
      const isJoining = existing?.accepted === true && existing.active;
      if (existing && existing.role !== invitation.role) throw new HttpProblem(409, 'otherRole');
      if (existing && !isJoining) await this.assertManages(actor, existing, manager);
      const account = invited(existing, { ...invitation, lang: invitation.lang ?? actor.interfaceLang });
      await this.accounts.put(manager, account);
      if (!isJoining) await this.links.revoke(manager, account.id);
      return isJoining
        ? { account: await this.view(actor, account, manager), link: null }
        : this.sendLink(actor, account, manager);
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

  async sendLink(reader: Reader, account: Account, manager: EntityManager): Promise<IssuedLink> {
    const link = this.address.origin() + (await this.enrolment.pathFor(manager, account));
    const purpose = purposeFor(account);
    await this.mail.send(manager, {
      to: account.email,
      lang: account.lang,
      key: `mail.${purpose}`,
      values: { link, days: LINK_DAYS[purpose] },
    });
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

  private async scopesOf(grant: Grant, manager: EntityManager): Promise<Scope[]> {
    const institutions = await this.institutions.getMany(manager, grantOf(grant).institutionIds);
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
