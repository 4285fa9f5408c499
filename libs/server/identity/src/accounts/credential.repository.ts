import type { Account, TokenView } from '@metroon/model';
import { digestOf, fromNow, isPast, newSecret } from '@metroon/platform';
import { newId, shownAuthor } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Not, Repository, type EntityManager } from 'typeorm';
import { AccountEntity } from './account.entity';
import { CredentialEntity, type CredentialKind } from './credential.entity';

export const SESSION_DAYS = 14;

/** The API gives this time as PostgreSQL writes it in JSON, with microseconds that a `Date` would lose. */
const VIEW = `id, label, to_json(created_at) #>> '{}' AS "createdAt"`;

@Injectable()
export class CredentialRepository {
  constructor(
    @InjectRepository(CredentialEntity) private readonly credentials: Repository<CredentialEntity>,
    @InjectRepository(AccountEntity) private readonly accounts: Repository<AccountEntity>,
  ) {}

  async create(kind: CredentialKind, accountId: string, label = ''): Promise<Required<TokenView>> {
    const secret = `mtr_${newSecret()}`;
    const expiresAt = kind === 'session' ? fromNow(SESSION_DAYS, 'day') : null;
    await this.credentials.delete({ expiresAt: isPast() });
    const inserted = await this.credentials
      .createQueryBuilder()
      .insert()
      .values({ id: newId(), digest: digestOf(secret), kind, accountId, label, expiresAt })
      .returning(VIEW)
      .updateEntity(false)
      .execute();
    const [view] = inserted.raw as [TokenView];
    return { ...view, secret };
  }

  async accountOf(kind: CredentialKind, secret: string | undefined): Promise<Account | undefined> {
    if (!secret) return undefined;
    const account = await this.accounts
      .createQueryBuilder('account')
      .innerJoin(CredentialEntity, 'credential', 'credential.accountId = account.id')
      .where('credential.digest = :digest AND credential.kind = :kind', { digest: digestOf(secret), kind })
      .andWhere('(credential.expiresAt IS NULL OR credential.expiresAt > now())')
      .andWhere({ active: true })
      .getOne();
    return account ?? undefined;
  }

  async getTokens(accountId: string): Promise<TokenView[]> {
    const tokens = await this.credentials
      .createQueryBuilder('credential')
      .select(VIEW)
      .where({ accountId, kind: 'token' })
      .orderBy('credential.createdAt')
      .getRawMany<TokenView>();
    // A token that was made on the command line is labelled with its author.
    return tokens.map((token) => ({ ...token, label: shownAuthor(token.label) }));
  }

  /** Resolves to whether the account had it. */
  async removeToken(accountId: string, id: string): Promise<boolean> {
    const { affected } = await this.credentials.delete({ accountId, id });
    return affected === 1;
  }

  async removeSession(secret: string): Promise<void> {
    await this.credentials.delete({ digest: digestOf(secret), kind: 'session' });
  }

  async removeOtherSessions(manager: EntityManager, accountId: string, keptSecret: string): Promise<void> {
    await manager
      .withRepository(this.credentials)
      .delete({ accountId, kind: 'session', digest: Not(digestOf(keptSecret)) });
  }

  async removeAll(manager: EntityManager, accountId: string, kinds: CredentialKind[]): Promise<void> {
    await manager.withRepository(this.credentials).delete({ accountId, kind: In(kinds) });
  }
}
