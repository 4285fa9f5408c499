import { visitListPath } from '@metroon/model';
import { useSyncExternalStore, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from './icon';
import { usePage } from './page-context';
import { idsIn, onVisitListChange, readVisitList, setMarked } from './visit-store';

// On a page that is not hydrated, visit/mount-marks.ts controls these elements through their data attributes.

const useMarked = (): string[] => idsIn(useSyncExternalStore(onVisitListChange, readVisitList, () => ''));

export function VisitListLink(): ReactElement {
  const { t } = useTranslation();
  const ids = useMarked();
  return (
    <a className="visit-link needs-scripts" href={visitListPath(usePage().lang, ids)} data-visit-link="">
      <Icon name="bookmark" />
      <span className="wide-only">{t('frame.visitList')}</span>{' '}
      <span className="badge">{ids.length || ''}</span>
    </a>
  );
}

export function MarkButton({
  id,
  describedBy,
}: {
  id: string;
  /** Makes it an icon alone, for a list. */ describedBy?: string;
}): ReactElement {
  const { t } = useTranslation();
  const marked = useMarked().includes(id);
  const toggle = (): void => {
    if (!setMarked([id], !marked)) alert(t('visitList.full'));
  };
  return (
    <button
      type="button"
      className={`mark needs-scripts ${describedBy ? 'icon-button' : 'button'}`}
      aria-pressed={marked}
      aria-describedby={describedBy}
      title={t('visitList.add')}
      data-mark={id}
      data-full={t('visitList.full')}
      onClick={toggle}
    >
      <Icon name="bookmark" />
      <span className={describedBy ? 'visually-hidden' : 'when-off'}>{t('visitList.add')}</span>
      {!describedBy && <span className="when-on">{t('visitList.added')}</span>}
    </button>
  );
}
