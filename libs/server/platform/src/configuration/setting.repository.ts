import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { SettingEntity } from './setting.entity';

@Injectable()
export class SettingRepository {
  constructor(@InjectRepository(SettingEntity) private readonly settings: Repository<SettingEntity>) {}

  async get<Value>(key: string, manager = this.settings.manager): Promise<Value | undefined> {
    const setting = await manager.withRepository(this.settings).findOneBy({ key });
    return setting?.value as Value | undefined;
  }

  async put(key: string, value: SettingEntity['value'], manager = this.settings.manager): Promise<void> {
    await manager.withRepository(this.settings).upsert({ key, value }, ['key']);
  }
}
