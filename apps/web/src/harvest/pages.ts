import type { DeskPage } from '../desk/desk-page';
import { SourcePage } from './source-page';
import { SourcesPage } from './sources-page';

export const HARVEST_PAGES: DeskPage[] = [
  { path: '/sources', component: SourcesPage, allow: 'registrar', menu: 'harvest:title' },
  { path: '/sources/:id', component: SourcePage, allow: 'registrar', under: '/sources' },
];
