import { embeddedMapPath, printedDirectoryPath, routeUrl } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { EmbedLine } from '../share/embed-line';
import { ShareMenu } from '../share/share-menu';
import { addressWith, FILTERS, listQuery, tabOf, withChanges } from './search-state';
import { useSearch } from './use-search';

const EXPORTS = {
  institutions: { kind: 'institution', route: 'GET /export/institutions' },
  fonds: { kind: 'description', route: 'GET /export/descriptions' },
  creators: { kind: 'authority', route: 'GET /export/authorities' },
} as const;

/** Offers all that the open tab finds, not only the page of it that is on screen. */
export function ShareResults(): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const { state } = useSearch();
  const tab = tabOf(state);
  const { kind, route } = EXPORTS[tab];
  const unpaged = withChanges(state, { limit: undefined, cursor: undefined, sort: undefined });
  const pageQuery = listQuery(unpaged, lang, tab);
  const filters = [...FILTERS, 'place'];
  return (
    <ShareMenu
      kind={kind}
      exportUrl={(format) => routeUrl(route, { pageQuery, query: { format } })}
      scope={t(tab === 'fonds' ? 'share.wholeFindingAids' : 'share.allResults')}
      printUrl={tab === 'institutions' ? addressWith(printedDirectoryPath(lang), state, filters) : undefined}
    >
      {state.get('placed') !== 'false' && (
        <EmbedLine
          label={t('share.embedMap')}
          path={addressWith(embeddedMapPath(lang), state, [...filters, 'map'])}
          title={t('share.mapTitle')}
          height={480}
        />
      )}
    </ShareMenu>
  );
}
