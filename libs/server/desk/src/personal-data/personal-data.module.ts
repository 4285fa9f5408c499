import { AccountsModule } from '@metroon/identity';
import { WriteLockModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { PersonalDataRepository } from './personal-data.repository';
import { PersonalDataService } from './personal-data.service';

@Module({
  imports: [WriteLockModule, AccountsModule],
  providers: [PersonalDataRepository, PersonalDataService],
  exports: [PersonalDataService],
})
export class PersonalDataModule {}
