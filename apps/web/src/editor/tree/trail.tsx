import type { RecordLine } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { Joined, Shown } from '../../page/shown';
import { editorPath } from '../record-paths';

export function Trail({ lines }: { lines: RecordLine[] }): ReactElement | null {
  const { t } = useTranslation('editor');
  if (lines.length === 0) return null;
  const links = lines.map((line) => (
    <Link key={line.id} href={editorPath(line)}>
      <Shown text={line.name} />
    </Link>
  ));
  return (
    <nav className="muted" aria-label={t('tree.above')}>
      <Joined by=" › " parts={links} />
    </nav>
  );
}
