import type { ReactElement } from 'react';
import { usePage } from '../page/page-context';

export function Day({ of }: { of: string }): ReactElement {
  const { lang } = usePage();
  return <time dateTime={of}>{new Date(of).toLocaleDateString(lang, { dateStyle: 'long' })}</time>;
}
