import type { Figures, Statistics } from '@metroon/model';
import { useId, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Shown } from '../page/shown';

type Row = Statistics['breakdowns']['country'][number];

const MOST_BARS = 12;

/** A table whose figures are also drawn as bars. The smaller rows of a long one are folded. */
export function BarChart({
  title,
  rows,
  measure,
}: {
  title: string;
  rows: Row[];
  measure: keyof Figures;
}): ReactElement {
  const { t, i18n } = useTranslation('council');
  const id = useId();
  const numbers = new Intl.NumberFormat(i18n.language);
  const most = rows.reduce((max, { figures }) => Math.max(max, figures[measure]), 1);
  const table = (part: Row[]): ReactElement => (
    <table aria-labelledby={id}>
      <tbody>
        {part.map(({ value, label, figures }) => (
          <tr key={value}>
            <th scope="row">
              <Shown text={label} />
            </th>
            <td>{numbers.format(figures[measure])}</td>
            <td aria-hidden="true">
              <svg>
                <rect width={`${(100 * figures[measure]) / most}%`} height="100%" />
              </svg>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
  return (
    <section className="bar-chart">
      <h2 id={id}>{title}</h2>
      {table(rows.slice(0, MOST_BARS))}
      {rows.length > MOST_BARS && (
        <details>
          <summary>{t('statistics.others', { number: numbers.format(rows.length - MOST_BARS) })}</summary>
          {table(rows.slice(MOST_BARS))}
        </details>
      )}
    </section>
  );
}
