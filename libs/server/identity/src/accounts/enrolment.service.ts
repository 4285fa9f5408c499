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

/** A new account, or the existing one with a wider scope or another role. */
export function invited(
  existing: Account | undefined,
  { email, lang, ...grant }: Required<Invitation>,
): Account {
  const before = existing ?? { ...grant, id: newId(), email, lang, name: null, accepted: false };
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
