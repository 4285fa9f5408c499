import { searchPath, type DescriptionSummary, type InstitutionView } from '@metroon/model';
import { Fragment, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { PresumedHolder } from '../page/presumed-holder';
import { Joined, Shown } from '../page/shown';
import { Named } from '../page/unit-line';
import { UnitList } from '../record/unit-list';

/** ISDIAH chapter 6. */
export function FondsSection({
  institution: { id, fonds },
}: {
  institution: InstitutionView;
}): ReactElement | null {
  const { t } = useTranslation();
  const { lang } = usePage();
  if (fonds.total === 0) return null;
  const groups = [
    ...Map.groupBy(fonds.items, ({ classificationLabel }) => classificationLabel?.text).values(),
  ];
  const more = ({
    creatorLinks,
    relationshipDatesText: dates,
    inferredHolder,
  }: DescriptionSummary): ReactElement => (
    <p className="muted">
      <Joined
        parts={[
          inferredHolder && <PresumedHolder of={{ inferredHolder }} />,
          ...creatorLinks.map((creator) => <Named to={creator} />),
          dates && t('institution.heldSince', { dates: `\u2068${dates}\u2069` }),
        ]}
      />
    </p>
  );
  return (
    <section>
      <h2>{t('institution.fonds')}</h2>
      {groups.map((units, index) => {
        const label = units[0]?.classificationLabel;
        return (
          <Fragment key={index}>
            {(label ?? groups.length > 1) && (
              <h3 className="unit-group">{label ? <Shown text={label} /> : t('institution.unclassified')}</h3>
            )}
            <UnitList units={units} more={more} />
          </Fragment>
        );
      })}
      <p>
        <a className="button" href={`${searchPath(lang)}?tab=fonds&institution=${id}`}>
          {t('institution.allFonds', { number: fonds.total })}
        </a>
      </p>
    </section>
  );
}
