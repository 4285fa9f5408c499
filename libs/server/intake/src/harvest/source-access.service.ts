import { AccountRepository, may, NO_SCOPE, ScopeService } from '@metroon/identity';
import type { Account } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { SourceEntity } from './source.entity';

@Injectable()
export class SourceAccessService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly scopes: ScopeService,
  ) {}

  /** A source that is tied to no institution has its owner's scope, so the account must oversee all of that. */
  async oversees(account: Account, { accountId, settings }: SourceEntity): Promise<boolean> {
    if (account.role === 'admin' || account.id === accountId) return true;
    if (settings.institutionId)
      return may(account, 'oversee', await this.scopes.ofHolder(settings.institutionId));
    const owner = await this.accounts.get(accountId);
    const areas = [
      ...(owner?.countries ?? []).map((code) => ({ ...NO_SCOPE, countries: [code] })),
      ...(owner?.regions ?? []).map((value) => ({
        ...NO_SCOPE,
        countries: [value.slice(0, 2)],
        regions: [value],
      })),
    ];
    return owner?.role === 'registrar' && areas.every((area) => may(account, 'oversee', area));
  }
}
