import type { Era } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Named } from '../page/unit-line';

const WIDTH = 1000;
/** A bar with no end date is drawn longer by this share of the known years. */
const OPEN_END = 0.15;

/** Each body as a bar on one scale of years. The bars repeat what the dates beside them say. */
export function Timeline({ eras }: { eras: Era[] }): ReactElement | null {
  const { t } = useTranslation();
  if (eras.length === 0) return null;
  const known = eras.flatMap(({ years }) => [years.from, years.to]).filter((year) => year !== null);
  const margin = Math.max(2, (Math.max(...known) - Math.min(...known)) * OPEN_END);
  const opens = (end: 'from' | 'to'): number =>
    eras.some(({ years }) => years[end] === null && (years.from ?? years.to) !== null) ? margin : 0;
  const first = Math.min(...known) - opens('from');
  const last = Math.max(...known) + 1 + opens('to');
  const at = (year: number): number => Math.round(((year - first) / (last - first)) * WIDTH);
  return (
    <section>
      <h2>{t('creator.timeline')}</h2>
      <ol className="timeline">
        {eras.map((era, index) => {
          const { from, to } = era.years;
          const start = at(from ?? first);
          const end = at(to === null ? last : to + 1);
          return (
            <li key={index} aria-current={era.step === 0 ? 'true' : undefined}>
              {Math.abs(era.step) === 1 && (
                <span className="muted">
                  {t(`standards:relations.${era.step < 0 ? 'succeeds' : 'succeededBy'}`)}{' '}
                </span>
              )}
              <Named to={era} /> <bdi className="muted">{era.datesText ?? t('creator.undated')}</bdi>
              {(from ?? to) !== null && (
                <svg viewBox={`0 0 ${WIDTH} 10`} preserveAspectRatio="none" aria-hidden="true">
                  <rect x={start} width={Math.max(6, end - start)} height="10" />
                </svg>
              )}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
