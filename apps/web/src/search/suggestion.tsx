import type { SuggestionList } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Matched, Passage } from '../page/passage';
import { Joined, Shown } from '../page/shown';

type Suggested = SuggestionList['items'][number];

export function Suggestion({ item: { kind, name, detail, highlight } }: { item: Suggested }): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <p>
        <Shown text={name} marks={highlight?.name} />
      </p>
      <Passage of={highlight} besides={[name, detail]} />
      <p className="muted">
        <Joined
          parts={[t(`suggestions.kinds.${kind}`), detail && <Matched text={detail} in={highlight} />]}
        />
      </p>
    </>
  );
}
