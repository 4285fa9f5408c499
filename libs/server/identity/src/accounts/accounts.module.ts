import { Module } from '@nestjs/common';
import { AccountRepository } from './account.repository';
import { CredentialRepository } from './credential.repository';
import { EnrolmentService } from './enrolment.service';
import { LinkService } from './link.service';

@Module({
  providers: [AccountRepository, CredentialRepository, EnrolmentService, LinkService],
  exports: [AccountRepository, CredentialRepository, EnrolmentService, LinkService],
})
export class AccountsModule {}
