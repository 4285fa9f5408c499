import type { Printed } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Frame } from '../page/frame';
import { formatDay } from '../page/open-status';
import { usePage } from '../page/page-context';
import { Joined, Shown } from '../page/shown';

export function usePartUrl(): (part: number) => string {
  const { lang, path, query } = usePage();
  return (part) => {
    const asked = new URLSearchParams(query);
    asked.set('part', String(part));
    return `/${lang}${path}?${asked}`;
  };
}

function Parts({ part, parts }: Printed): ReactElement {
  const { t } = useTranslation();
  const partUrl = usePartUrl();
  return (
    <nav className="printed-parts" aria-labelledby="parts">
      <p id="parts">{t('print.inParts')}</p>
      <ol>
        {parts.map((beginning, index) => (
          <li key={index} aria-current={index + 1 === part ? 'page' : undefined}>
            <a href={partUrl(index + 1)}>{t('print.part', { part: index + 1 })}</a>{' '}
            <Joined
              parts={beginning.map((text) => (
                <Shown text={text} />
              ))}
            />
          </li>
        ))}
      </ol>
    </nav>
  );
}

interface Props {
  printed: Printed;
  /** The page that it is made from. */
  source: string;
  title: ReactNode;
  children: ReactNode;
}

/** A document for paper: its title with the date and the source, its parts, and where it goes on. */
export function PrintedDocument({ printed, source, title, children }: Props): ReactElement {
  const { t } = useTranslation();
  const { lang, origin, query } = usePage();
  const partUrl = usePartUrl();
  const { date, part, parts } = printed;
  return (
    <Frame query={query}>
      <main id="content" className="printed">
        <p className="actions screen-only">
          <a className="button" href={source}>
            {t('print.back')}
          </a>
          <button type="button" className="button primary needs-scripts" data-print="">
            {t('print.print')}
          </button>
        </p>
        <div className="printed-title">
          {title}
          {parts.length > 1 && (
            <p className="printed-part">{t('print.partOf', { part, parts: parts.length })}</p>
          )}
          <p className="muted printed-source">
            <bdi>{t('frame.name')}</bdi> ·{' '}
            <time dateTime={date}>{formatDay(date, lang, { dateStyle: 'long' })}</time>
            <br />
            <bdi dir="ltr">{origin + source}</bdi>
          </p>
          {parts.length > 1 && <Parts {...printed} />}
        </div>
        {children}
        {part < parts.length && (
          <p className="printed-next">
            <a href={partUrl(part + 1)}>{t('print.continuedIn', { part: part + 1 })}</a>
          </p>
        )}
      </main>
    </Frame>
  );
}

/** A label with its values, in a `dl`. Unlike a fact on screen it folds nothing away. */
export function PrintedFact({ label, values }: { label: string; values: ReactNode[] }): ReactElement | null {
  return values.some(Boolean) ? (
    <div>
      <dt>{label}</dt>
      <dd>
        <Joined parts={values} />
      </dd>
    </div>
  ) : null;
}
