import { Module } from '@nestjs/common';
import { SettingRepository } from './setting.repository';

@Module({
  providers: [SettingRepository],
  exports: [SettingRepository],
})
export class ConfigurationModule {}
