import type { ReactElement } from 'react';
import { usePage } from '../page/page-context';

export function Day({ of }: { of: string }): ReactElement {
  const { lang } = usePage();
  // A date without a time is parsed as UTC. Format it in UTC too, or readers west of Greenwich would see the
  // day before.
  const timeZone = of.includes('T') ? undefined : 'UTC';
  return <time dateTime={of}>{new Date(of).toLocaleDateString(lang, { dateStyle: 'long', timeZone })}</time>;
}
