import { AccountEntity } from './accounts/account.entity';
import { CredentialEntity } from './accounts/credential.entity';
import { LinkEntity } from './accounts/link.entity';

export const IDENTITY_ENTITIES = [AccountEntity, CredentialEntity, LinkEntity];
