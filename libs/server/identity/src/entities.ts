import { AccountEntity } from './accounts/account.entity';
import { CredentialEntity } from './accounts/credential.entity';
import { LinkEntity } from './accounts/link.entity';
import { SecondFactorEntity } from './accounts/second-factor.entity';

export const IDENTITY_ENTITIES = [AccountEntity, CredentialEntity, LinkEntity, SecondFactorEntity];
