import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** Offers the spelling that a search tried when nothing had the words as typed. */
export function Correction({
  list: { total, didYouMean } = { total: 0 },
  link,
}: {
  list?: { total: number; didYouMean?: string };
  link(q: string, label: ReactNode): ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  return (
    <p className="correction" aria-live="polite">
      {didYouMean && (
        <>
          {t(total > 0 ? 'results.showingFor' : 'results.didYouMean')}{' '}
          {link(didYouMean, <bdi>{didYouMean}</bdi>)}
        </>
      )}
    </p>
  );
}
