import { codeName } from '@metroon/language';
import type { RememberedMapping } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';

export function RememberedMappingNotice({
  mapping: { savedAt, country, columns },
  onDiscard,
}: {
  mapping: RememberedMapping;
  onDiscard: () => void;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  const { lang } = usePage();
  const day = new Date(savedAt).toLocaleDateString(lang, { dateStyle: 'long' });
  return (
    <div className="panel stack" role="status">
      <p>
        {t('columns.remembered')}{' '}
        <strong>
          <Joined
            parts={columns.map(({ header }) => (
              <bdi>{header}</bdi>
            ))}
          />
        </strong>
      </p>
      <p className="muted">
        <Joined parts={[country && codeName('region', country, lang), day]} />
      </p>
      <div className="actions">
        <button type="button" className="button" onClick={onDiscard}>
          {t('columns.discard')}
        </button>
      </div>
    </div>
  );
}
