import { originalOf } from '@metroon/language';
import type { Position, Site } from '@metroon/model';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi, type ApiError } from '../../desk/call-api';
import { Failure, InputField } from '../../desk/controls';
import { creditParts } from '../../map/map-credit';
import { Action } from './form-parts';

interface Found {
  places: { name: string; position: Position }[];
  attribution?: string;
}

async function findTowns(q: string): Promise<Found> {
  const { items } = await callApi('GET /towns', { query: { q } });
  return {
    places: items.map(({ name, region, country, latitude, longitude }) => ({
      name: [name, region, country].filter(Boolean).join(', '),
      position: { latitude, longitude, origin: 'gazetteer', town: name },
    })),
  };
}

async function findAddresses(q: string): Promise<Found> {
  const { items, attribution } = await callApi('GET /desk/geocode', { query: { q } });
  return {
    attribution,
    places: items.map(({ name, ...point }) => ({ name, position: { ...point, origin: 'stated' } })),
  };
}

const SEARCHES = {
  town: { find: findTowns, maxLength: 100, parts: ({ city }: Site) => [city] },
  address: { find: findAddresses, maxLength: 300, parts: ({ street, city }: Site) => [street, city] },
};

/** Searches only when asked to: Nominatim's usage policy forbids searching as one types. */
export function PlaceSearch({
  kind,
  site,
  onPick,
}: {
  kind: keyof typeof SEARCHES;
  site: Site;
  onPick: (position: Position) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { find, maxLength, parts } = SEARCHES[kind];
  const [typed, setTyped] = useState<string>();
  const words =
    typed ??
    parts(site)
      .flatMap((part) => (part ? [originalOf(part).text] : []))
      .join(', ');
  const search = useMutation<Found, ApiError, string>({ mutationFn: find, networkMode: 'always' });
  const ask = (): void => {
    if (words.trim() && !search.isPending) search.mutate(words);
  };
  const pick = (position: Position): void => {
    search.reset();
    onPick(position);
  };
  return (
    <div className="site-search">
      <div className="site-row">
        <InputField
          label={t(`pin.${kind}`)}
          dir="auto"
          maxLength={maxLength}
          value={words}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            ask();
          }}
        />
        <Action onClick={ask}>{t(`pin.find.${kind}`)}</Action>
      </div>
      <Failure error={search.error} />
      <div aria-live="polite">
        {search.isPending && <p className="muted">{t('desk:common.loading')}</p>}
        {search.data?.places.length === 0 && <p className="muted">{t('pin.nothing')}</p>}
        <ul className="actions">
          {search.data?.places.map(({ name, position }, index) => (
            <li key={index}>
              <Action onClick={() => pick(position)}>
                <bdi>{name}</bdi>
              </Action>
            </li>
          ))}
        </ul>
        {search.data?.attribution && (
          <p className="muted">
            <bdi>
              {creditParts(search.data.attribution).map(({ text, href }, index) =>
                href ? (
                  <a key={index} href={href} target="_blank" rel="noreferrer">
                    {text}
                  </a>
                ) : (
                  text
                ),
              )}
            </bdi>
          </p>
        )}
      </div>
    </div>
  );
}
