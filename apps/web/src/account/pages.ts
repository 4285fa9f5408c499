import type { DeskPage } from '../desk/desk-page';
import { AccountPage } from './account-page';
import { PeoplePage } from './people-page';
import { ResetPage } from './reset-page';
import { WelcomePage } from './welcome-page';

export const ACCOUNT_PAGES: DeskPage[] = [
  { path: '/people', component: PeoplePage, allow: 'registrar', menu: 'desk:people.title' },
  { path: '/account', component: AccountPage, allow: 'archivist', menu: 'desk:account.title' },
  { path: '/welcome/:token', component: WelcomePage, allow: 'public' },
  { path: '/reset', component: ResetPage, allow: 'public' },
];
