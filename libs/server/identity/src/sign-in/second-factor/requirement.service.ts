import type { Account } from '@metroon/model';
import { HttpProblem, SettingRepository } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { SecondFactorRepository } from '../../accounts/second-factor.repository';

const SETTING = 'secondFactor';

/** An admin's choice that every account must have a second factor. */
@Injectable()
export class RequirementService {
  constructor(
    private readonly settings: SettingRepository,
    private readonly factors: SecondFactorRepository,
  ) {}

  async isOn(): Promise<boolean> {
    return (await this.settings.get<{ required: boolean }>(SETTING))?.required === true;
  }

  /** The admin must have one first, which proves that setting one up works on this server. */
  async set(admin: Account, required: boolean): Promise<void> {
    if (required && !(await this.factors.isConfirmed(admin.id))) throw new HttpProblem(409, 'ownFactorFirst');
    await this.settings.put(SETTING, { required });
  }

  async mustEnrol({ id }: Account): Promise<boolean> {
    return (await this.isOn()) && !(await this.factors.isConfirmed(id));
  }
}
