import type { DeskPage } from '../desk/desk-page';
import { ComparePage } from './compare-page';
import { DuplicatesPage } from './duplicates-page';
import { ScopeStatisticsPage } from './scope-statistics-page';
import { SettingsPage } from './settings-page';

export const COUNCIL_PAGES: DeskPage[] = [
  { path: '/duplicates', component: DuplicatesPage, allow: 'registrar', menu: 'council:duplicates.menu' },
  { path: '/duplicates/:kind/:first/:second', component: ComparePage, allow: 'registrar' },
  { path: '/statistics', component: ScopeStatisticsPage, allow: 'registrar', menu: 'web:about.statistics' },
  { path: '/settings', component: SettingsPage, allow: 'registrar', menu: 'council:settings.title' },
];
