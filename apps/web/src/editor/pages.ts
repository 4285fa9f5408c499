import type { DeskPage } from '../desk/desk-page';

export const EDITOR_PAGES: DeskPage[] = [];
