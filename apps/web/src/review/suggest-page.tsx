import { RECORD_KINDS, searchPath, type RecordKind } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'wouter';
import { Loaded } from '../desk/controls';
import { PUBLIC_RECORD_ROUTES, publicName } from '../desk/public-record';
import { useApi } from '../desk/use-api';
import { usePage } from '../page/page-context';
import { Shown } from '../page/shown';
import { SuggestionForm } from './suggestion-form';

function AboutRecord({
  type,
  kind,
  id,
}: {
  type: 'claim' | 'correction';
  kind: RecordKind;
  id: string;
}): ReactElement {
  const record = useApi(PUBLIC_RECORD_ROUTES[kind], { params: { id } });
  return (
    <Loaded query={record}>
      {(heading) => (
        <>
          <p>
            <a href={heading.url}>
              <Shown text={publicName(heading)} />
            </a>
          </p>
          <SuggestionForm subject={{ type, kind, recordId: heading.id }} />
        </>
      )}
    </Loaded>
  );
}

/** `?claim=ID` claims an institution, `?KIND=ID` corrects a record, and neither proposes an institution. */
export function SuggestPage(): ReactElement {
  const { t } = useTranslation('desk');
  const { lang } = usePage();
  const [search] = useSearchParams();
  const kind = RECORD_KINDS.find((one) => search.get(one));
  const type = kind ? 'correction' : search.get('claim') ? 'claim' : 'missing';
  return (
    <div className="stack panel doorway">
      <h1>{t(type === 'claim' ? 'suggest.claim' : `web:contribute.${type}`)}</h1>
      {type === 'missing' ? (
        <SuggestionForm subject={{ type }} />
      ) : (
        <AboutRecord type={type} kind={kind ?? 'institution'} id={search.get(kind ?? 'claim') ?? ''} />
      )}
      <p className="muted">
        <a href={searchPath(lang)}>{t('web:institution.back')}</a>
      </p>
    </div>
  );
}
