import type { DeskPage } from '../desk/desk-page';

export const ACCOUNT_PAGES: DeskPage[] = [];
