import type { Branch, DescriptionSummary, DescriptionView, Link } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Shown } from '../page/shown';
import { TREE_PAGE, treeDetail, type TreeData } from './tree-data';

interface Props {
  unit: DescriptionView;
  branches: Branch[];
}

// mount-tree.ts builds the same elements for the levels that it loads.

function Node({ item, ...tree }: Props & { item: DescriptionSummary }): ReactElement {
  const { t } = useTranslation();
  const branch = tree.branches.find(({ parentId, total }) => parentId === item.id && total > 0);
  return (
    <li>
      {item.childCount > 0 && (
        <button
          type="button"
          className="twisty needs-scripts"
          aria-label={t('description.expand')}
          aria-expanded={branch !== undefined}
          data-id={item.id}
        />
      )}
      <a href={item.url} aria-current={item.id === tree.unit.id ? 'page' : undefined}>
        <Shown text={item.title} /> <bdi className="muted">{treeDetail(item)}</bdi>
      </a>
      {branch && <Level branch={branch} url={item.url} {...tree} />}
    </li>
  );
}

/** Without scripts, the links to more siblings lead to their parent's page. */
function Level({
  branch: { parentId, offset, total, items },
  url,
  ...tree
}: Props & { branch: Branch; url: string }): ReactElement {
  const { t } = useTranslation();
  const end = offset + items.length;
  const more = (label: string, from: number, to: number): ReactElement => (
    <li className="more">
      <a
        href={`${url}?offset=${from === 0 ? Math.max(0, to - TREE_PAGE) : from}#contents`}
        data-parent={parentId}
        data-from={from}
        data-to={to}
      >
        {t(label)} ({t('results.number', { number: to - from })})
      </a>
    </li>
  );
  return (
    <ul>
      {offset > 0 && more('description.earlier', 0, offset)}
      {items.map((item) => (
        <Node key={item.id} item={item} {...tree} />
      ))}
      {end < total && more('description.later', end, total)}
    </ul>
  );
}

export function Tree({ unit, branches }: Props): ReactElement | null {
  const { t } = useTranslation();
  const { lang } = usePage();
  const [first] = branches;
  if (!first || first.total === 0) return null;
  const top: Link = unit.ancestors.find(({ id }) => id === first.parentId) ?? { ...unit, name: unit.title };
  const expand = t('description.expand');
  const earlier = t('description.earlier');
  const later = t('description.later');
  const failed = t('description.failed');
  const data: TreeData = { lang, labels: { expand, earlier, later, failed } };
  return (
    <nav
      id="contents"
      className="tree"
      aria-label={t('description.contents')}
      data-tree={JSON.stringify(data)}
    >
      <a className="tree-top" href={top.url} aria-current={top.id === unit.id ? 'page' : undefined}>
        <Shown text={top.name} />
      </a>
      <Level branch={first} url={top.url} unit={unit} branches={branches} />
    </nav>
  );
}
