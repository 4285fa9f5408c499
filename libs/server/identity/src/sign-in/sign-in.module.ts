import { ConfigurationModule, MailModule, RateLimitsModule, SecretsModule } from '@metroon/platform';
import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccountsModule } from '../accounts/accounts.module';
import { PeopleModule } from '../people/people.module';
import { AccessGuard } from './access.guard';
import { OidcController } from './oidc.controller';
import { SecondFactorController } from './second-factor.controller';
import { ChallengeService } from './second-factor/challenge.service';
import { CodeCheckService } from './second-factor/code-check.service';
import { RequirementService } from './second-factor/requirement.service';
import { SecondFactorService } from './second-factor/second-factor.service';
import { SessionController } from './session.controller';
import { SignInService } from './sign-in.service';

@Module({
  imports: [ConfigurationModule, MailModule, RateLimitsModule, SecretsModule, AccountsModule, PeopleModule],
  controllers: [OidcController, SecondFactorController, SessionController],
  providers: [
    ChallengeService,
    CodeCheckService,
    RequirementService,
    SecondFactorService,
    SignInService,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
})
export class SignInModule {}
