import type {
  acceptanceSchema,
  accountChangeSchema,
  AccountView,
  invitationSchema,
  IssuedLink,
  ItemList,
  LinkView,
  passwordChangeSchema,
  profileSchema,
  resetRequestSchema,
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

  'GET /accounts': { answer: ItemList<AccountView> };
  'POST /accounts': { body: Sent<typeof invitationSchema>; answer: IssuedLink };
  'PUT /accounts/:id': { body: Sent<typeof accountChangeSchema>; answer: AccountView };
  'DELETE /accounts/:id': { answer: undefined };
  'POST /accounts/:id/link': { answer: IssuedLink };
  'GET /accounts/:id/export': LinkOnly;
}
