import type { AnyPage } from '@metroon/model';
import { hydrateRoot } from 'react-dom/client';
import { createTranslations } from '../page/translations';
import { EmbeddedMap } from '../search/embedded-map';
import { SearchPage } from '../search/search-page';
import { DATA_ID, Providers, ROOT_ID } from './providers';

const page = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? '') as AnyPage;
const root = document.getElementById(ROOT_ID);
const { content } = page;

if (root && (content.kind === 'search' || content.kind === 'embeddedMap')) {
  hydrateRoot(
    root,
    <Providers page={page} translations={createTranslations(page)}>
      {content.kind === 'search' ? (
        <SearchPage initial={content} />
      ) : (
        <EmbeddedMap results={content.results} />
      )}
    </Providers>,
  );
}
