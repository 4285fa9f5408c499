import { deskPath, distinct, type Account, type Grant, type Invitation } from '@metroon/model';
import { newId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { AccountRepository } from './account.repository';
import { LinkService } from './link.service';

export const LINK_DAYS = { setup: 7, invitation: 14, reset: 1 } as const;

export const purposeFor = ({ accepted }: Account): 'invitation' | 'reset' =>
  accepted ? 'reset' : 'invitation';

/** The grant with the lists that its role does not use emptied. */
export function grantOf({ role, countries, regions, institutionIds }: Grant): Grant {
  const only = (wanted: Grant['role'], values: string[]): string[] =>
    role === wanted ? distinct(values) : [];
  return {
    role,
    countries: only('registrar', countries),
    regions: only('registrar', regions),
    institutionIds: only('archivist', institutionIds),
  };
}

/**
 * A new account, or the existing one with a wider scope or another role. A deactivated account starts afresh:
 * it gets only what the invitation grants, and has to take that up.
 */
export function invited(
  existing: Account | undefined,
  { email, lang, ...grant }: Required<Invitation>,
): Account {
  const before = existing ?? { ...grant, id: newId(), email, lang, name: null, accepted: false };
  if (existing && !existing.active) return { ...existing, ...grantOf(grant), active: true, accepted: false };
  const joined = grantOf({
    role: grant.role,
    countries: [...before.countries, ...grant.countries],
    regions: [...before.regions, ...grant.regions],
    institutionIds: [...before.institutionIds, ...grant.institutionIds],
  });
  return { ...before, ...joined, active: true };
}

/** Makes setup, invitation and password-reset links. It checks no rights, so that the command line can use it. */
@Injectable()
export class EnrolmentService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly links: LinkService,
  ) {}

  /** Stores the invited account. A deactivated one loses its password, which may be why it was deactivated. */
  async enrol(
    manager: EntityManager,
    existing: Account | undefined,
    invitation: Required<Invitation>,
  ): Promise<Account> {
    const account = invited(existing, invitation);
    await this.accounts.put(manager, account);
    if (existing && !existing.active) await this.accounts.setPasswordHash(manager, account.id, null);
    return account;
  }

  /** The path of an invitation or, once that is taken up, of a page to choose a new password. */
  async pathFor(manager: EntityManager, account: Account): Promise<string> {
    const purpose = purposeFor(account);
    return deskPath(
      account.lang,
      `/welcome/${await this.links.issue(manager, purpose, account.id, LINK_DAYS[purpose])}`,
    );
  }

  /** Undefined once there is an admin. */
  async setupPath(lang: string): Promise<string | undefined> {
    return this.accounts.transaction(async (manager) =>
      (await this.accounts.countAdmins(manager)) > 0
        ? undefined
        : deskPath(lang, `/welcome/${await this.links.issue(manager, 'setup', 'setup', LINK_DAYS.setup)}`),
    );
  }
}
