import type { ReactElement } from 'react';
import { usePage } from '../page/page-context';

export function Day({ of }: { of: string }): ReactElement {
  const { lang } = usePage();
  // A day without a time is read as UTC, and must not slip back west of it.
  const timeZone = of.includes('T') ? undefined : 'UTC';
  return <time dateTime={of}>{new Date(of).toLocaleDateString(lang, { dateStyle: 'long', timeZone })}</time>;
}
