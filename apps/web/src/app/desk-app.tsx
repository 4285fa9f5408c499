import { deskPath, ranksAtLeast, type Session } from '@metroon/model';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Route, Router, Switch, useLocation } from 'wouter';
import { useSearch } from 'wouter/use-browser-location';
import { ACCOUNT_PAGES } from '../account/pages';
import { RequiredEnrolment } from '../account/second-factor/required-enrolment';
import { SignIn } from '../account/sign-in';
import { COUNCIL_PAGES } from '../council/pages';
import { Loaded } from '../desk/controls';
import type { DeskPage } from '../desk/desk-page';
import { useApi } from '../desk/use-api';
import { EDITOR_PAGES } from '../editor/pages';
import { HARVEST_PAGES } from '../harvest/pages';
import { Frame } from '../page/frame';
import { PageContext, usePage } from '../page/page-context';
import { REVIEW_PAGES } from '../review/pages';
import { UPKEEP_PAGES } from '../upkeep/pages';
import { DeskMenu } from './desk-menu';

const PAGES = [
  ...EDITOR_PAGES,
  ...REVIEW_PAGES,
  ...UPKEEP_PAGES,
  ...HARVEST_PAGES,
  ...COUNCIL_PAGES,
  ...ACCOUNT_PAGES,
];

const DESK_TITLE = document.title;

function isAllowed({ allow }: DeskPage, account: Session['account'] | undefined): boolean {
  return allow === 'public' || (!!account && ranksAtLeast(account.role, allow));
}

function Desk(): ReactElement {
  const { t } = useTranslation('desk');
  const [location] = useLocation();
  const page = usePage();
  const session = useApi('GET /session');
  // The desk opens only once the new recovery codes are put away, because they are never shown again.
  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();
  const isEnrolling = session.data?.mustEnrol === true || recoveryCodes !== undefined;
  const account = isEnrolling ? null : session.data?.account;
  const menu = PAGES.filter((one) => one.menu && isAllowed(one, account));
  const entry = PAGES.find(({ path }) => path === location)?.under ?? location;
  const current = menu.find(({ path }) => path === entry);
  const query = useSearch().replace(/^\?/, '');
  const title = current?.menu && t(current.menu);
  useEffect(() => {
    document.title = title ? `${title} – ${DESK_TITLE}` : DESK_TITLE;
  }, [title]);
  useEffect(() => {
    scrollTo(0, 0);
  }, [location]);
  return (
    <PageContext value={{ ...page, path: `/desk${location}` }}>
      <Frame query={query}>
        {account && <DeskMenu pages={menu} current={current} />}
        <main id="content" className="desk">
          <Loaded query={session}>
            {() => (
              <Switch>
                {PAGES.filter((one) => isAllowed(one, account)).map(({ path, component: Content }) => (
                  <Route key={path} path={path}>
                    {(params) => <Content key={JSON.stringify(params)} />}
                  </Route>
                ))}
                {isEnrolling && (
                  <Route>
                    <RequiredEnrolment recoveryCodes={recoveryCodes} onRecoveryCodes={setRecoveryCodes} />
                  </Route>
                )}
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
