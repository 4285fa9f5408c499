import { MailQueueModule } from '@metroon/platform';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountEntity } from './account.entity';
import { AccountRepository } from './account.repository';
import { CredentialEntity } from './credential.entity';
import { CredentialRepository } from './credential.repository';
import { EnrolmentService } from './enrolment.service';
import { LinkEntity } from './link.entity';
import { LinkRepository } from './link.repository';
import { LinkService } from './link.service';
import { SecondFactorNoticeService } from './second-factor-notice.service';
import { SecondFactorResetService } from './second-factor-reset.service';
import { SecondFactorEntity } from './second-factor.entity';
import { SecondFactorRepository } from './second-factor.repository';

@Module({
  imports: [
    TypeOrmModule.forFeature([AccountEntity, CredentialEntity, LinkEntity, SecondFactorEntity]),
    MailQueueModule,
  ],
  providers: [
    AccountRepository,
    CredentialRepository,
    EnrolmentService,
    LinkRepository,
    LinkService,
    SecondFactorNoticeService,
    SecondFactorRepository,
    SecondFactorResetService,
  ],
  exports: [
    AccountRepository,
    CredentialRepository,
    EnrolmentService,
    LinkService,
    SecondFactorNoticeService,
    SecondFactorRepository,
    SecondFactorResetService,
  ],
})
export class AccountsModule {}
