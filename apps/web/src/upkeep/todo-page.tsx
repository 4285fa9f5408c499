import { TODO_LISTS } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearch } from 'wouter';
import { Loaded } from '../desk/controls';
import { Pager } from '../desk/pager';
import { useApi, useSession } from '../desk/use-api';
import { Joined, Shown } from '../page/shown';
import { Reminders } from './reminders';

export function TodoPage(): ReactElement {
  const { t } = useTranslation('upkeep');
  const todo = useApi('GET /desk/todo', { pageQuery: useSearch() });
  const oversees = useSession()?.account?.role !== 'archivist';
  return (
    <div className="stack upkeep">
      <h1>{t('todo.title')}</h1>
      <Loaded query={todo}>
        {({ list, counts, items, next }) => (
          <div className="upkeep-todo">
            <nav aria-label={t('todo.title')}>
              {TODO_LISTS.map((name) => (
                <Link
                  key={name}
                  href={`/todo?list=${name}`}
                  aria-current={name === list ? 'page' : undefined}
                >
                  {t(`lists.${name}`)}{' '}
                  <span className={counts[name] > 0 ? 'tag' : 'tag tag-plain'}>
                    {t('web:results.number', { number: counts[name] })}
                  </span>
                </Link>
              ))}
            </nav>
            <section className="stack">
              <h2>{t(`lists.${list}`)}</h2>
              {list === 'unconfirmed' && oversees && <Reminders />}
              {items.length === 0 ? (
                <p className="muted">{t('todo.none')}</p>
              ) : (
                <ul className="upkeep-list">
                  {items.map(({ kind, id, name, notes }) => (
                    <li key={id}>
                      <Link href={list === 'hours' ? `/hours/${id}` : `/records/${kind}/${id}`}>
                        <Shown text={name} />
                      </Link>
                      <div className="muted">
                        <Joined parts={notes} />
                      </div>
                    </li>
                  ))}
                </ul>
              )}
              <Pager next={next} />
            </section>
          </div>
        )}
      </Loaded>
    </div>
  );
}
