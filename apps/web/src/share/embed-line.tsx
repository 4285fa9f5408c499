import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { copyLine } from './copy-line';

const asAttribute = (text: string): string =>
  text.replace(/\s+/g, ' ').replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');

interface Props {
  label: string;
  path: string;
  /** What a screen reader calls the frame. */
  title: string;
  height: number;
}

/**
 * The line of HTML that shows a view on another site. On a page that is not hydrated, record.client.ts
 * handles its button.
 */
export function EmbedLine({ label, path, title, height }: Props): ReactElement {
  const { t } = useTranslation();
  const source = asAttribute(usePage().origin + path);
  const line = `<iframe src="${source}" title="${asAttribute(title)}" width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`;
  return (
    <div className="embed-line">
      <label htmlFor="embed-line">{label}</label>
      <input id="embed-line" type="text" dir="ltr" value={line} readOnly />
      <button
        key={line}
        type="button"
        className="button needs-scripts"
        aria-live="polite"
        data-copy-line={t('share.copied')}
        onClick={({ currentTarget }) => void copyLine(currentTarget)}
      >
        {t('share.copy')}
      </button>
      <a href={path} rel="nofollow">
        {t('share.preview')}
      </a>
    </div>
  );
}
