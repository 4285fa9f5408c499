import type { DeskPage } from '../desk/desk-page';

export const UPKEEP_PAGES: DeskPage[] = [];
