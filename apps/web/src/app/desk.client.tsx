import type { Page } from '@metroon/model';
import { createRoot } from 'react-dom/client';
import { createTranslations } from '../page/translations';
import { DeskApp } from './desk-app';
import { DATA_ID, Providers, ROOT_ID } from './providers';

const page = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? '') as Page;
const root = document.getElementById(ROOT_ID);

if (root) {
  createRoot(root).render(
    <Providers page={page} translations={createTranslations(page)}>
      <DeskApp />
    </Providers>,
  );
}
