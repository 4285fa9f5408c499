import { useId, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Loaded } from '../desk/controls';
import { useApi, useSession } from '../desk/use-api';
import { FailedJobs } from './failed-jobs';
import { LogoSettings } from './logo-settings';
import { PatternSettings } from './pattern-settings';
import { SampleSettings } from './sample-settings';
import { SiteSettings } from './site-settings';
import { TypeSettings } from './type-settings';

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <section className="panel stack" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

function AdminSettings(): ReactElement {
  const { t } = useTranslation('council');
  const types = useApi('GET /desk/vocabularies/types');
  return (
    <Loaded query={useApi('GET /site')}>
      {(site) => (
        <>
          <Section title={t('site.title')}>
            <SiteSettings site={site} />
          </Section>
          <Section title={t('site.logo')}>
            <LogoSettings logo={site.logo} />
          </Section>
          <Section title={t('types.title')}>
            <Loaded query={types}>{(all) => <TypeSettings types={all} languages={site.installed} />}</Loaded>
          </Section>
          <Section title={t('sample.title')}>
            <SampleSettings />
          </Section>
        </>
      )}
    </Loaded>
  );
}

export function SettingsPage(): ReactElement {
  const { t } = useTranslation('council');
  const isAdmin = useSession()?.account?.role === 'admin';
  return (
    <div className="stack council-settings">
      <h1>{t('settings.title')}</h1>
      {isAdmin && <AdminSettings />}
      <Section title={t('patterns.title')}>
        <Loaded query={useApi('GET /desk/identifier-patterns')}>
          {(patterns) => <PatternSettings patterns={patterns} />}
        </Loaded>
      </Section>
      {isAdmin && (
        <Section title={t('jobs.title')}>
          <FailedJobs />
        </Section>
      )}
    </div>
  );
}
