import { BREAKDOWNS, TOTALS, type Statistics } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { BarChart } from './bar-chart';

export function StatisticsReport({
  statistics: { totals, breakdowns },
  csv,
}: {
  statistics: Statistics;
  csv: string;
}): ReactElement {
  const { t, i18n } = useTranslation('council');
  const numbers = new Intl.NumberFormat(i18n.language);
  const holding = breakdowns.country
    .filter(({ figures }) => figures.linearMetres > 0)
    .sort((a, b) => b.figures.linearMetres - a.figures.linearMetres);
  return (
    <>
      <dl className="key-figures">
        {TOTALS.map((name) => (
          <div key={name}>
            <dt>{t(`totals.${name}`)}</dt>
            <dd>{numbers.format(totals[name])}</dd>
          </div>
        ))}
      </dl>
      <p className="muted">{t('statistics.method')}</p>
      <p>
        <a className="button" href={`${csv}?lang=${i18n.language}`} download>
          {t('statistics.download')}
        </a>
      </p>
      {totals.institutions > 0 && (
        <div className="bar-charts">
          {BREAKDOWNS.map((name) => (
            <BarChart
              key={name}
              title={t(`breakdowns.${name}`)}
              rows={breakdowns[name]}
              measure="institutions"
            />
          ))}
          {holding.length > 0 && (
            <BarChart title={t('breakdowns.extent')} rows={holding} measure="linearMetres" />
          )}
        </div>
      )}
    </>
  );
}
