import L from 'leaflet';
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { Icon } from '../page/icon';
import { Status } from '../page/open-status';
import { usePage } from '../page/page-context';
import { Shown } from '../page/shown';
import { useList } from './get-list';
import type { Spot } from './pin-layer';
import { Whereabouts } from './result-item';
import { SearchLink } from './search-link';
import { pinsQuery } from './search-state';
import { useSearch } from './use-search';

const LISTED = 30;

/** The institutions at one spot. React writes its content, so no name is ever read as HTML. */
export function SpotPopup({
  map,
  spot,
  onClose,
}: {
  map: L.Map;
  spot: Spot;
  onClose: () => void;
}): ReactElement {
  const { t, i18n } = useTranslation();
  const { lang } = usePage();
  const { state } = useSearch();
  const bbox = spot.bbox.join(',');
  const { data, isError } = useList('GET /institutions', {
    pageQuery: pinsQuery(state, lang),
    query: { bbox, sort: 'name', limit: LISTED },
  });
  const [content] = useState(() => document.createElement('div'));
  const popup = useRef<L.Popup>(undefined);
  const dialog = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const opened = L.popup({
      closeButton: false,
      minWidth: 240,
      maxWidth: 280,
      offset: [0, -4],
      autoPanPaddingTopLeft: [52, 60],
    });
    popup.current = opened.setLatLng(spot.position).setContent(content).openOn(map).on('remove', onClose);
    dialog.current?.focus({ preventScroll: true });
    return () => {
      opened.off('remove', onClose).remove();
      if (document.activeElement === document.body)
        (opener?.isConnected ? opener : map.getContainer()).focus({ preventScroll: true });
    };
  }, [map, spot, content, onClose]);

  useLayoutEffect(() => {
    // Leaflet measures the content by taking it out and putting it back, which drops the focus.
    const focused = dialog.current?.contains(document.activeElement);
    popup.current?.update();
    if (focused) dialog.current?.focus({ preventScroll: true });
  }, [data, isError]);

  return createPortal(
    <div
      ref={dialog}
      role="dialog"
      tabIndex={-1}
      dir={i18n.dir(lang)}
      className="spot"
      aria-label={t('map.spot')}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      {!data && <p role="status">{t(isError ? 'results.failed' : 'map.loading')}</p>}
      <ul>
        {data?.items.map((item) => (
          <li key={item.id}>
            <a href={item.url}>
              <Shown text={item.name} />
            </a>{' '}
            {item.sample && <span className="tag tag-sample">{t('results.sample')}</span>}
            <p className="muted">
              <Whereabouts item={item} />
            </p>
            <Status of={item} />
          </li>
        ))}
      </ul>
      {data?.items.some(({ approximate }) => approximate) && <p className="muted">{t('map.approximate')}</p>}
      {data?.next && (
        <SearchLink changes={{ bbox, view: undefined, map: state.get('map') ?? undefined }} onClick={onClose}>
          {t('map.listAll', { number: data.total })}
        </SearchLink>
      )}
      <button type="button" className="icon-button" aria-label={t('map.close')} onClick={onClose}>
        <Icon name="close" />
      </button>
    </div>,
    content,
  );
}
