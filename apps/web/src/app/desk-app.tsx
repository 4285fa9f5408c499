import { deskPath, ROLES, type Session } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Route, Router, Switch, useLocation } from 'wouter';
import { ACCOUNT_PAGES } from '../account/pages';
import { SignIn } from '../account/sign-in';
import { COUNCIL_PAGES } from '../council/pages';
import { Loaded } from '../desk/controls';
import type { DeskPage } from '../desk/desk-page';
import { useApi } from '../desk/use-api';
import { EDITOR_PAGES } from '../editor/pages';
import { Frame } from '../page/frame';
import { PageContext, usePage } from '../page/page-context';
import { REVIEW_PAGES } from '../review/pages';
import { UPKEEP_PAGES } from '../upkeep/pages';

const PAGES = [...EDITOR_PAGES, ...REVIEW_PAGES, ...UPKEEP_PAGES, ...COUNCIL_PAGES, ...ACCOUNT_PAGES];

function isAllowed({ allow }: DeskPage, account: Session['account'] | undefined): boolean {
  return allow === 'public' || (!!account && ROLES.indexOf(account.role) <= ROLES.indexOf(allow));
}

function Desk(): ReactElement {
  const { t } = useTranslation('desk');
  const [location] = useLocation();
  const page = usePage();
  const session = useApi<Session>('/session');
  const account = session.data?.account;
  const menu = PAGES.filter((one) => one.menu && isAllowed(one, account));
  return (
    <PageContext value={{ ...page, path: `/desk${location}` }}>
      <Frame query={page.query}>
        {account && (
          <nav className="desk-menu" aria-label={t('common.desk')}>
            {menu.map(({ path, menu = '' }) => (
              <Link key={path} href={path} aria-current={path === location ? 'page' : undefined}>
                {t(menu)}
              </Link>
            ))}
          </nav>
        )}
        <main id="content" className="desk">
          <Loaded query={session}>
            {() => (
              <Switch>
                {PAGES.filter((one) => isAllowed(one, account)).map(({ path, component: Content }) => (
                  <Route key={path} path={path}>
                    {(params) => <Content key={JSON.stringify(params)} />}
                  </Route>
                ))}
                <Route>{account ? <h1>{t('common.noPage')}</h1> : <SignIn />}</Route>
              </Switch>
            )}
          </Loaded>
        </main>
      </Frame>
    </PageContext>
  );
}

/** The pages of those who keep the directory. They are rendered in the browser alone. */
export function DeskApp(): ReactElement {
  return (
    <Router base={deskPath(usePage().lang)}>
      <Desk />
    </Router>
  );
}
