import type { AnyPage } from '@metroon/model';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import type { i18n } from 'i18next';
import { useState, type ReactElement, type ReactNode } from 'react';
import { I18nextProvider } from 'react-i18next';
import { PageContext } from '../page/page-context';

// The ids of the element that holds the page, and of the one that holds its data for the browser.
export const ROOT_ID = 'root';
export const DATA_ID = 'page-data';

const FRESH_MS = 30_000;

export function Providers({
  page,
  translations,
  children,
}: {
  page: AnyPage;
  translations: i18n;
  children: ReactNode;
}): ReactElement {
  const [queries] = useState(
    () =>
      new QueryClient({
        defaultOptions: {
          queries: { staleTime: FRESH_MS, retry: 1, refetchOnWindowFocus: false, networkMode: 'always' },
        },
      }),
  );
  return (
    <PageContext value={page}>
      <I18nextProvider i18n={translations}>
        <QueryClientProvider client={queries}>{children}</QueryClientProvider>
      </I18nextProvider>
    </PageContext>
  );
}
