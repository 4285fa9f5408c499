import { MailModule } from '@metroon/platform';
import { StoredInstitutionsModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module';
import { AccountController } from './account.controller';
import { AccountService } from './account.service';

@Module({
  imports: [MailModule, StoredInstitutionsModule, AccountsModule],
  controllers: [AccountController],
  providers: [AccountService],
  exports: [AccountService],
})
export class PeopleModule {}
