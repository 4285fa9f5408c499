import type { DeskPage } from '../desk/desk-page';

export const COUNCIL_PAGES: DeskPage[] = [];
