import { MailModule, RateLimitsModule } from '@metroon/platform';
import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccountsModule } from '../accounts/accounts.module';
import { PeopleModule } from '../people/people.module';
import { AccessGuard } from './access.guard';
import { OidcController } from './oidc.controller';
import { SessionController } from './session.controller';
import { SignInService } from './sign-in.service';
@Module({
  imports: [MailModule, RateLimitsModule, AccountsModule, PeopleModule],
  controllers: [OidcController, SessionController],
  providers: [SignInService, { provide: APP_GUARD, useClass: AccessGuard }],
})
export class SignInModule {}
