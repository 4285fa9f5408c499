import type { Page } from '@metroon/model';
import { hydrateRoot } from 'react-dom/client';
import { createTranslations } from '../page/translations';
import { SearchPage } from '../search/search-page';
import { DATA_ID, Providers, ROOT_ID } from './providers';

const page = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? '') as Page;
const root = document.getElementById(ROOT_ID);

if (root && page.content.kind === 'search') {
  hydrateRoot(
    root,
    <Providers page={page} translations={createTranslations(page)}>
      <SearchPage initial={page.content} />
    </Providers>,
  );
}
