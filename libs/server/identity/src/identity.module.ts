import { Module } from '@nestjs/common';
import { AccessModule } from './access/access.module';
import { AccountsModule } from './accounts/accounts.module';
import { PeopleModule } from './people/people.module';
import { SignInModule } from './sign-in/sign-in.module';

/** Who may do what. */
@Module({
  imports: [AccessModule, AccountsModule, PeopleModule, SignInModule],
})
export class IdentityModule {}
