import type { AnyPage } from '@metroon/model';
import { createContext, use } from 'react';

export const PageContext = createContext<AnyPage | null>(null);

export function usePage(): AnyPage {
  const page = use(PageContext);
  if (!page) throw new Error('A component was rendered outside a page');
  return page;
}
