import type { DeskPage } from '../desk/desk-page';
import { ConfirmPage } from './confirm-page';
import { ImportPage } from './import-page';
import { TodoPage } from './todo-page';
import { UploadPage } from './upload-page';

export const UPKEEP_PAGES: DeskPage[] = [
  { path: '/todo', component: TodoPage, allow: 'archivist', menu: 'upkeep:todo.title' },
  { path: '/import', component: ImportPage, allow: 'registrar', menu: 'upkeep:import.title' },
  { path: '/import/:id', component: UploadPage, allow: 'registrar' },
  { path: '/confirm/:token', component: ConfirmPage, allow: 'public' },
];
