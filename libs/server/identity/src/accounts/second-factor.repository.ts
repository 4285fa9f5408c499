import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { ArrayContains, IsNull, LessThan, Not, Repository, type EntityManager } from 'typeorm';
import { SecondFactorEntity } from './second-factor.entity';

/** Each change is one conditional statement, so that of two requests with the same code only one succeeds. */
@Injectable()
export class SecondFactorRepository {
  constructor(
    @InjectRepository(SecondFactorEntity) private readonly factors: Repository<SecondFactorEntity>,
  ) {}

  /** Confirmed or not. */
  async get(accountId: string): Promise<SecondFactorEntity | undefined> {
    return (await this.factors.findOneBy({ accountId })) ?? undefined;
  }

  isConfirmed(accountId: string, manager = this.factors.manager): Promise<boolean> {
    return manager.withRepository(this.factors).existsBy({ accountId, confirmedAt: Not(IsNull()) });
  }

  /** Replaces an unconfirmed key. Resolves to false if the account has a confirmed one. */
  async putUnconfirmed(accountId: string, sealedKey: string): Promise<boolean> {
    const rows = await this.factors.query<unknown[]>(
      `INSERT INTO second_factor (account_id, sealed_key, last_step, recovery_digests) VALUES ($1, $2, 0, '{}')
       ON CONFLICT (account_id) DO UPDATE SET sealed_key = $2, last_step = 0 WHERE second_factor.confirmed_at IS NULL
       RETURNING account_id`,
      [accountId, sealedKey],
    );
    return rows.length === 1;
  }

  /** Resolves to false if the key has been replaced or confirmed meanwhile. */
  async confirm(
    manager: EntityManager,
    { accountId, sealedKey }: SecondFactorEntity,
    recoveryDigests: string[],
  ): Promise<boolean> {
    const { affected } = await manager
      .withRepository(this.factors)
      .update(
        { accountId, sealedKey, confirmedAt: IsNull() },
        { confirmedAt: () => 'now()', recoveryDigests },
      );
    return affected === 1;
  }

  /** Resolves to false if a code of this period or a later one has been used. */
  async spendStep({ accountId, sealedKey }: SecondFactorEntity, step: number): Promise<boolean> {
    const { affected } = await this.factors.update(
      { accountId, sealedKey, lastStep: LessThan(step) },
      { lastStep: step },
    );
    return affected === 1;
  }

  /** Resolves to whether the account had this recovery code. */
  async spendRecoveryCode(accountId: string, digest: string): Promise<boolean> {
    const { affected } = await this.factors
      .createQueryBuilder()
      .update()
      .set({ recoveryDigests: () => 'array_remove(recovery_digests, :digest)' })
      .where({ accountId, recoveryDigests: ArrayContains([digest]) })
      .setParameters({ digest })
      .execute();
    return affected === 1;
  }

  async setRecoveryDigests(
    manager: EntityManager,
    accountId: string,
    recoveryDigests: string[],
  ): Promise<void> {
    await manager.withRepository(this.factors).update({ accountId }, { recoveryDigests });
  }

  async remove(accountId: string, manager = this.factors.manager): Promise<void> {
    await manager.withRepository(this.factors).delete({ accountId });
  }
}
