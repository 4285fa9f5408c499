import type { DeskPage } from '../desk/desk-page';
import { QueuePage } from './queue-page';
import { RulesPage } from './rules-page';
import { SuggestPage } from './suggest-page';

export const REVIEW_PAGES: DeskPage[] = [
  { path: '/queue', component: QueuePage, allow: 'archivist', menu: 'desk:queue.title' },
  { path: '/rules', component: RulesPage, allow: 'registrar', under: '/queue' },
  { path: '/suggest', component: SuggestPage, allow: 'public' },
];
