import { PeopleModule } from '@metroon/identity';
import { Module } from '@nestjs/common';
import { PersonalDataModule } from '../personal-data.module';
import { PersonalDataController } from './personal-data.controller';

@Module({
  imports: [PeopleModule, PersonalDataModule],
  controllers: [PersonalDataController],
})
export class PersonalDataRoutesModule {}
