import type { InstitutionView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { languageLines, useHistoryLines } from '../record/control-lines';
import { Fact, ProseFacts } from '../record/facts';
import { Prose, useShow } from '../record/record-text';

export function ControlSection({ institution }: { institution: InstitutionView }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const show = useShow();
  const { control, revisionHistory, inferredLanguage } = institution;
  const history = useHistoryLines(control);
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
          values={[revisionHistory && <Prose text={show(revisionHistory)} />, ...history]}
        />
        <Fact
          label={t('standards:isdiah.languages')}
          values={[
            ...languageLines(control.languages, control.scripts, lang),
            inferredLanguage && t('institution.inferredLanguage'),
          ]}
        />
        <ProseFacts of={institution} keys={['sources', 'maintenanceNotes']} />
      </dl>
    </details>
  );
}
