import type {
  acceptanceSchema,
  accountChangeSchema,
  AccountView,
  codeSchema,
  invitationSchema,
  IssuedLink,
  ItemList,
  LinkView,
  passwordChangeSchema,
  profileSchema,
  RecoveryCodes,
  requirementSchema,
  resetRequestSchema,
  SecondFactorKey,
  SecondFactorStatus,
  Session,
  signInSchema,
  tokenRequestSchema,
  TokenView,
} from '../account-views';
import type { LanguageQuery } from '../institution-query';
import type { LinkOnly, Sent, Written } from './route-parts';

export interface AccountRoutes {
  'GET /session': { answer: Session };
  'POST /session': { body: Sent<typeof signInSchema>; answer: Session };
  'POST /session/code': { body: Sent<typeof codeSchema>; answer: Session };
  'DELETE /session': { answer: undefined };
  'GET /session/oidc': LinkOnly & { query: Written<LanguageQuery> };
  'POST /password-resets': { body: Sent<typeof resetRequestSchema>; answer: undefined };
  'GET /links/:token': { answer: LinkView };
  'POST /links/:token': { body: Sent<typeof acceptanceSchema>; answer: Session };

  'PUT /profile': { body: Sent<typeof profileSchema>; answer: AccountView };
  'PUT /profile/password': { body: Sent<typeof passwordChangeSchema>; answer: Session };
  'GET /tokens': { answer: ItemList<TokenView> };
  'POST /tokens': { body: Sent<typeof tokenRequestSchema>; answer: TokenView };
  'DELETE /tokens/:id': { answer: undefined };

  'GET /profile/second-factor': { answer: SecondFactorStatus };
  'POST /profile/second-factor': { answer: SecondFactorKey };
  'POST /profile/second-factor/confirmation': { body: Sent<typeof codeSchema>; answer: RecoveryCodes };
  'POST /profile/second-factor/recovery-codes': { body: Sent<typeof codeSchema>; answer: RecoveryCodes };
  'POST /profile/second-factor/removal': { body: Sent<typeof codeSchema>; answer: undefined };
  'DELETE /accounts/:id/second-factor': { answer: undefined };
  'PUT /second-factor-requirement': { body: Sent<typeof requirementSchema>; answer: undefined };

  'GET /accounts': { answer: ItemList<AccountView> };
  'POST /accounts': { body: Sent<typeof invitationSchema>; answer: IssuedLink };
  'PUT /accounts/:id': { body: Sent<typeof accountChangeSchema>; answer: AccountView };
  'DELETE /accounts/:id': { answer: undefined };
  'POST /accounts/:id/link': { answer: IssuedLink };
  'GET /accounts/:id/export': LinkOnly;
}
