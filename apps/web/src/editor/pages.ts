import type { DeskPage } from '../desk/desk-page';
import { HoursPage } from './site/hours-page';

export const EDITOR_PAGES: DeskPage[] = [{ path: '/hours/:id', component: HoursPage, allow: 'archivist' }];
