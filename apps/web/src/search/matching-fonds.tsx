import type { MatchReasons } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Matched, Passage } from '../page/passage';
import { Joined } from '../page/shown';
import { Named, UnitLink } from '../page/unit-line';
import { SearchLink } from './search-link';

/** Why the search found an institution through its holdings. */
export function MatchingFonds({
  holderId,
  reasons: { fonds, descriptions },
}: {
  holderId: string;
  reasons: MatchReasons;
}): ReactElement | null {
  const { t } = useTranslation();
  if (fonds.length === 0) return null;
  return (
    <ul className="matching" aria-label={t('match.title')}>
      {fonds.map((match) => (
        <li key={match.id}>
          <UnitLink unit={match} />
          <p className="muted" suppressHydrationWarning>
            <Joined
              parts={[
                match.datesText && <bdi>{match.datesText}</bdi>,
                match.creator && (
                  <>
                    {t('match.creator')} <Matched text={match.creator.name} in={match.highlight} />
                  </>
                ),
                match.matches > 1 && (
                  <span suppressHydrationWarning>{t('match.count', { number: match.matches })}</span>
                ),
              ]}
            />
          </p>
          <Passage of={match.highlight} besides={[match.title, match.creator?.name]} />
          {match.unit && (
            <p className="muted">
              {t('match.unit')} <Named to={match.unit} />
            </p>
          )}
          <Passage of={match.unit?.highlight} besides={[match.unit?.name, match.highlight?.passage]} />
        </li>
      ))}
      {descriptions > fonds.length && (
        <li>
          <SearchLink changes={{ tab: 'fonds', institution: holderId }} suppressHydrationWarning>
            {t('match.all', { number: descriptions })}
          </SearchLink>
        </li>
      )}
    </ul>
  );
}
