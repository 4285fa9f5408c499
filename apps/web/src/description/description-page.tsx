import { textIn } from '@metroon/language';
import {
  printedFindingAidPath,
  routeUrl,
  type DescriptionContent,
  type DescriptionView,
  type Link,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Correction } from '../page/correction';
import { Frame } from '../page/frame';
import { Icon } from '../page/icon';
import { usePage } from '../page/page-context';
import { Named, UnitFacts } from '../page/unit-line';
import { ContributeLinks } from '../record/contribute-links';
import { RecordHeading } from '../record/record-heading';
import { UnitList } from '../record/unit-list';
import { ShareMenu } from '../share/share-menu';
import { Details, Identity } from './description-facts';
import { Tree } from './tree';
import { WhereToSee } from './where-to-see';

/** A long breadcrumb shows the top level and this many of the lowest, and leaves out the middle. */
const LAST_CRUMBS = 8;

function Breadcrumb({
  unit: { holder, inferredHolder, ancestors },
}: {
  unit: DescriptionView;
}): ReactElement | null {
  const { t } = useTranslation();
  const line: (Link | null)[] =
    ancestors.length > LAST_CRUMBS + 2
      ? [...ancestors.slice(0, 1), null, ...ancestors.slice(-LAST_CRUMBS)]
      : ancestors;
  const crumbs = holder && !inferredHolder ? [holder, ...line] : line;
  if (crumbs.length === 0) return null;
  return (
    <nav className="breadcrumb" aria-label={t('description.breadcrumb')}>
      <ol>
        {crumbs.map((crumb, index) => (
          <li key={index}>{crumb ? <Named to={crumb} /> : '…'}</li>
        ))}
      </ol>
    </nav>
  );
}

function Found({
  found,
  url,
  q,
}: Pick<DescriptionContent, 'found'> & { url: string; q: string }): ReactElement | null {
  const { t } = useTranslation();
  if (!found) return null;
  return (
    <section className="found">
      <h2>{t('description.found', { number: found.total })}</h2>
      <Correction
        list={found}
        link={(spelt, label) => <a href={`${url}?${new URLSearchParams({ q: spelt })}`}>{label}</a>}
      />
      {found.total === 0 && <p className="notice">{t('results.noneForWords')}</p>}
      <UnitList units={found.items} />
      {found.next && (
        <p>
          <a className="button" href={`${url}?${new URLSearchParams({ q, cursor: found.next })}`}>
            {t('results.next')}
          </a>
        </p>
      )}
    </section>
  );
}

export function DescriptionPage({
  description: unit,
  holder,
  branches,
  found,
}: DescriptionContent): ReactElement {
  const { t } = useTranslation();
  const { lang, query } = usePage();
  const q = new URLSearchParams(query).get('q') ?? '';
  return (
    <Frame>
      <main id="content" className="record description">
        <RecordHeading
          name={unit.titles ?? textIn(unit.title.lang, unit.title.text)}
          record={unit}
          url={unit.url}
          above={<Breadcrumb unit={unit} />}
        >
          <p>
            <UnitFacts unit={unit} />
          </p>
        </RecordHeading>
        <div className="record-lead">
          <Found found={found} url={unit.url} q={q} />
          <Identity unit={unit} />
          <WhereToSee description={unit} holder={holder} />
        </div>
        {(unit.parentId !== null || unit.childCount > 0) && (
          <div className="record-aside">
            <form role="search" className="search-box" action={unit.url}>
              <input
                type="search"
                name="q"
                dir="auto"
                required
                maxLength={200}
                defaultValue={q}
                aria-label={t('description.searchWithin')}
                placeholder={t('description.searchWithin')}
              />
              <button type="submit" className="button" aria-label={t('search.submit')}>
                <Icon name="search" />
              </button>
            </form>
            <Tree unit={unit} branches={branches} />
          </div>
        )}
        <div className="record-details">
          <Details unit={unit} />
          <ShareMenu
            kind="description"
            exportUrl={(format) =>
              routeUrl('GET /descriptions/:id/export', { params: { id: unit.id }, query: { lang, format } })
            }
            scope={unit.childCount > 0 ? t('share.withLevelsBelow') : undefined}
            printUrl={printedFindingAidPath(lang, unit.id)}
          />
          <ContributeLinks kind="description" id={unit.id} />
        </div>
      </main>
    </Frame>
  );
}
