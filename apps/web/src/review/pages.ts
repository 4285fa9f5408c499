import type { DeskPage } from '../desk/desk-page';

export const REVIEW_PAGES: DeskPage[] = [];
