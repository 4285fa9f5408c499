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

@Module({
  imports: [TypeOrmModule.forFeature([AccountEntity, CredentialEntity, LinkEntity])],
  providers: [AccountRepository, CredentialRepository, EnrolmentService, LinkRepository, LinkService],
  exports: [AccountRepository, CredentialRepository, EnrolmentService, LinkService],
})
export class AccountsModule {}
