import { languageName } from '@metroon/language';
import type { InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Fact, ProseFacts } from './facts';
import { Prose, useShow } from './record-text';

export function ControlSection({ institution }: { institution: InstitutionView }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const show = useShow();
  const { control, revisionHistory, inferredLanguage } = institution;
  const day = (instant: string): string =>
    new Intl.DateTimeFormat(lang, { dateStyle: 'long', timeZone: 'UTC' }).format(new Date(instant));
  const scripts = new Intl.DisplayNames(lang, { type: 'script' });
  const list = (names: string[]): string => new Intl.ListFormat(lang).format(names);
  return (
    <details className="control">
      <summary>{t('institution.control')}</summary>
      <dl>
        <Fact
          label={t('standards:isdiah.descriptionIdentifier')}
          values={[<bdi>{control.descriptionIdentifier}</bdi>]}
        />
        <ProseFacts of={institution} keys={['maintainedBy', 'rules']} />
        <Fact label={t('standards:isdiah.status')} values={[t(`standards:statuses.${control.status}`)]} />
        <Fact
          label={t('standards:isdiah.levelOfDetail')}
          values={[t(`standards:levelsOfDetail.${control.levelOfDetail}`)]}
        />
        <Fact
          label={t('standards:isdiah.revisionHistory')}
          values={[
            revisionHistory && <Prose text={show(revisionHistory)} />,
            t('institution.created', { date: day(control.createdAt) }),
            control.revisedAt && t('institution.revised', { date: day(control.revisedAt) }),
          ]}
        />
        <Fact
          label={t('standards:isdiah.languages')}
          values={[
            list(control.languages.map((tag) => languageName(tag, lang))),
            list(control.scripts.map((code) => scripts.of(code) ?? code)),
            inferredLanguage && t('institution.inferredLanguage'),
          ]}
        />
        <ProseFacts of={institution} keys={['sources', 'maintenanceNotes']} />
      </dl>
    </details>
  );
}
