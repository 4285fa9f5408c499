import type { AuthoritySummary, DescriptionSummary, Mention } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Matched, Passage } from '../page/passage';
import { Joined } from '../page/shown';
import { Named, UnitFacts, type Nameable } from '../page/unit-line';
import { MarkButton } from '../page/visit-marks';

function Item({
  to,
  sample,
  markId,
  children,
}: {
  to: Nameable;
  sample: boolean;
  markId?: string;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  return (
    <li className="result">
      <div className="result-text">
        <h3 id={markId && `name-${markId}`}>
          <Named to={to} />
        </h3>
        {children}
        <p className="tags">{sample && <span className="tag tag-sample">{t('results.sample')}</span>}</p>
      </div>
      {markId && (
        <div className="result-side">
          <MarkButton id={markId} describedBy={`name-${markId}`} />
        </div>
      )}
    </li>
  );
}

function Links({ label, to }: { label: string; to: (Mention | null)[] }): ReactElement | null {
  const { t } = useTranslation();
  return to.some(Boolean) ? (
    <p className="muted linked">
      {t(label)} <Joined parts={to.map((one) => one && <Named to={one} />)} />
    </p>
  ) : null;
}

export function DescriptionItem({ item }: { item: DescriptionSummary }): ReactElement {
  return (
    <Item
      to={{ name: item.title, url: item.url, highlight: item.highlight }}
      sample={item.sample}
      markId={item.id}
    >
      <p>
        <UnitFacts unit={item} />
      </p>
      <Passage of={item.highlight} besides={[item.title]} />
      <Links label="match.creator" to={item.creatorLinks.slice(0, 3)} />
      <Links label="results.partOf" to={[item.fonds]} />
      <Links label={item.inferredHolder ? 'results.presumedHolder' : 'results.heldBy'} to={[item.holder]} />
    </Item>
  );
}

export function AuthorityItem({ item }: { item: AuthoritySummary }): ReactElement {
  const { t } = useTranslation();
  return (
    <Item to={item} sample={item.sample}>
      <p>
        <Joined
          parts={[
            item.entityType && t(`standards:entityTypes.${item.entityType}`),
            item.datesText && <bdi>{item.datesText}</bdi>,
          ]}
        />
      </p>
      {item.matchedName && (
        <p className="muted">
          {t('results.alsoCalled')} <Matched text={item.matchedName} in={item.highlight} />
        </p>
      )}
      <Passage of={item.highlight} besides={[item.name, item.matchedName]} />
      <Links label="results.heldBy" to={item.holders} />
    </Item>
  );
}
