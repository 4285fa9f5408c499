import type { QueryOf, RecordKind, RecordLine } from '@metroon/model';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { Loaded } from '../../desk/controls';
import { useApi } from '../../desk/use-api';
import { Shown } from '../../page/shown';
import { editorPath } from '../record-paths';
import { stateKey } from '../state-labels';

const PAGE_SIZE = 20;

/** One page of records at a time. `children` gives the controls of each. */
export function RecordList({
  kind,
  filter,
  children,
}: {
  kind: RecordKind;
  filter: QueryOf<'GET /desk/records/:kind'>;
  children?: (line: RecordLine, rank: number, total: number) => ReactNode;
}): ReactElement {
  const { t } = useTranslation('editor');
  const [offset, setOffset] = useState(0);
  const query = { ...filter, limit: PAGE_SIZE, cursor: offset };
  const list = useApi('GET /desk/records/:kind', { params: { kind }, query });
  return (
    <Loaded query={list}>
      {({ items, total, next }) => (
        <>
          {items.length === 0 && <p className="muted">{t('home.nothing')}</p>}
          <ul className="record-lines">
            {items.map((line, index) => (
              <li key={line.id}>
                <span>
                  <Link href={editorPath(line)}>
                    <Shown text={line.name} />
                  </Link>{' '}
                  <bdi className="muted">{line.identifier}</bdi>{' '}
                  {(line.state !== 'published' || line.visibility !== 'public') && (
                    <span className="tag tag-sample">{t(stateKey(line))}</span>
                  )}{' '}
                  {Boolean(line.childCount) && (
                    <span className="tag tag-plain">
                      {t('tree.title')}: {line.childCount}
                    </span>
                  )}
                </span>
                {children?.(line, offset + index, total)}
              </li>
            ))}
          </ul>
          {(offset > 0 || next) && (
            <div className="actions record-links">
              <button
                type="button"
                className="button"
                disabled={offset === 0}
                onClick={() => setOffset(offset - PAGE_SIZE)}
              >
                {t('home.previous')}
              </button>
              <span className="muted" dir="ltr">
                {offset + 1}–{offset + items.length} / {total}
              </span>
              <button
                type="button"
                className="button"
                disabled={!next}
                onClick={() => setOffset(offset + PAGE_SIZE)}
              >
                {t('home.next')}
              </button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
