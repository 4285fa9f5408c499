import type { DeskPage } from '../desk/desk-page';
import { HistoryPage } from './history/history-page';
import { HomePage } from './home/home-page';
import { NewRecordPage } from './new-record-page';
import { RecordPage } from './record-page';
import { HoursPage } from './site/hours-page';

export const EDITOR_PAGES: DeskPage[] = [
  { path: '/', component: HomePage, allow: 'archivist', menu: 'editor:home.title' },
  { path: '/new/:kind', component: NewRecordPage, allow: 'archivist' },
  { path: '/records/:kind/:id', component: RecordPage, allow: 'archivist' },
  { path: '/records/:kind/:id/history', component: HistoryPage, allow: 'archivist' },
  { path: '/hours/:id', component: HoursPage, allow: 'archivist' },
];
