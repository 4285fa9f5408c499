import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { SignOut } from '../account/sign-out';
import type { DeskPage } from '../desk/desk-page';

/** A bar on a wide screen. On a narrow one it folds behind a button. */
export function DeskMenu({ pages, current }: { pages: DeskPage[]; current?: DeskPage }): ReactElement {
  const { t } = useTranslation('desk');
  const [isOpen, setOpen] = useState(false);
  return (
    <nav className="desk-menu" aria-label={t('common.desk')}>
      <button
        type="button"
        className="desk-menu-toggle"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {t('common.menu')}
      </button>
      <div className="desk-menu-items">
        {pages.map((page) => (
          <Link
            key={page.path}
            href={page.path}
            aria-current={page === current ? 'page' : undefined}
            onClick={() => setOpen(false)}
          >
            {t(page.menu ?? '')}
          </Link>
        ))}
        <SignOut />
      </div>
    </nav>
  );
}
