import type { Page } from '@metroon/model';
import { createContext, use } from 'react';

export const PageContext = createContext<Page | null>(null);

export function usePage(): Page {
  const page = use(PageContext);
  if (!page) throw new Error('A component was rendered outside a page');
  return page;
}
