import type { Acceptance, Account, LinkView, PasswordChange, SignIn } from '@metroon/model';
import { badParameter, HttpProblem, MailService, RateLimits, type Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { NO_SCOPE } from '../access/policy';
import { AccountRepository } from '../accounts/account.repository';
import { CredentialRepository } from '../accounts/credential.repository';
import { invited, LINK_DAYS } from '../accounts/enrolment.service';
import type { LinkGrant } from '../accounts/link.repository';
import { LinkService } from '../accounts/link.service';
import { AccountService } from '../people/account.service';
import { hashPassword, isPassword } from './password';
import { CodeCheckService } from './second-factor/code-check.service';

const WINDOW_MINUTES = 15;

/** The ways to sign in. No answer reveals whether an email address has an account. */
@Injectable()
export class SignInService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly management: AccountService,
    private readonly credentials: CredentialRepository,
    private readonly links: LinkService,
    private readonly limits: RateLimits,
    private readonly mail: MailService,
    private readonly codes: CodeCheckService,
  ) {}

  async byPassword(signIn: SignIn, client: string): Promise<Account> {
    const account = await this.checkPassword(signIn, client);
    await this.codes.demand(account.id, signIn.code);
    return account;
  }

  /** For an address that an OpenID provider has verified. It takes up a waiting invitation. */
  async byVerifiedEmail(email: string, name: string | undefined): Promise<Account | undefined> {
    return this.accounts.transaction(async (manager) => {
      const account = await this.accounts.findByEmail(email.toLowerCase(), manager);
      if (!account?.active) return undefined;
      await this.accounts.put(manager, { ...account, accepted: true, name: account.name ?? name ?? null });
      await this.links.revoke(manager, account.id);
      return account;
    });
  }

  async requestReset(reader: Reader, email: string, client: string): Promise<void> {
    await this.limits.hit(`reset from ${client}`, 20, WINDOW_MINUTES);
    await this.limits.hit(`reset of ${email}`, 3, WINDOW_MINUTES);
    await this.accounts.transaction(async (manager) => {
      const account = await this.accounts.findByEmail(email, manager);
      if (account?.active && this.mail.isAvailable) await this.management.sendLink(reader, account, manager);
    });
  }

  async describeLink(token: string): Promise<LinkView> {
    const link = await this.links.find(token);
    const { email = null, name = null } = (await this.ownerOf(link)) ?? {};
    return { purpose: link.purpose as LinkView['purpose'], email, name };
  }

  /** A link proves only access to a mailbox, so it changes nothing without the code of a second factor. */
  async byLink(reader: Reader, token: string, { password, name, email, code }: Acceptance): Promise<Account> {
    const link = await this.links.find(token);
    const hash = await hashPassword(password);
    // The link for the first admin may be given the address of an existing account.
    const existing =
      (await this.ownerOf(link)) ?? (email ? await this.accounts.findByEmail(email) : undefined);
    if (existing) await this.codes.demand(existing.id, code);
    return this.accounts.transaction(async (manager) => {
      let owner = await this.ownerOf(await this.links.spend(manager, token), manager);
      if (!owner) {
        if (!email) throw badParameter('email');
        owner = invited(await this.accounts.findByEmail(email, manager), {
          ...NO_SCOPE,
          role: 'admin',
          email,
          lang: reader.interfaceLang,
        });
      }
      const account = { ...owner, name: name ?? owner.name, accepted: true };
      await this.accounts.put(manager, account);
      await this.setPassword(manager, account, hash);
      return account;
    });
  }

  async changePassword(
    account: Account,
    { current, password }: PasswordChange,
    client: string,
  ): Promise<void> {
    const hash = await hashPassword(password);
    await this.checkPassword({ email: account.email, password: current }, client);
    await this.accounts.transaction((manager) => this.setPassword(manager, account, hash));
  }

  /** The limit for one client and account is the lowest, so that a single client cannot lock the owner out. */
  private async checkPassword({ email, password }: SignIn, client: string): Promise<Account> {
    const limits = {
      [`sign-in ${client} ${email}`]: 10,
      [`sign-in from ${client}`]: 100,
      [`sign-in as ${email}`]: 100,
    };
    for (const [key, most] of Object.entries(limits)) await this.limits.hit(key, most, WINDOW_MINUTES);
    const matches = await isPassword(password, await this.accounts.getPasswordHash(email));
    const account = await this.accounts.findByEmail(email);
    if (!matches || !account?.active) throw new HttpProblem(401, 'wrongPassword');
    await this.limits.forgive(Object.keys(limits));
    return account;
  }

  /** A new password ends every session and link. */
  private async setPassword(manager: EntityManager, { id }: Account, hash: string): Promise<void> {
    await this.accounts.setPasswordHash(manager, id, hash);
    await this.credentials.removeAll(manager, id, ['session']);
    await this.links.revoke(manager, id);
  }

  /** Undefined for the link that creates the first admin. */
  private async ownerOf(
    { purpose, subject }: LinkGrant,
    manager?: EntityManager,
  ): Promise<Account | undefined> {
    if (purpose === 'setup' && (await this.accounts.countAdmins(manager)) === 0) return undefined;
    const account = purpose in LINK_DAYS ? await this.accounts.get(subject, manager) : undefined;
    if (!account?.active) throw new HttpProblem(410, 'linkSpent');
    return account;
  }
}
