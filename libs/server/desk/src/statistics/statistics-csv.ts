import { csvCell } from '@metroon/formats';
import { BREAKDOWNS, TOTALS, type Figures, type Statistics } from '@metroon/model';

const line = (texts: string[], figures: Figures): string =>
  [...texts.map(csvCell), ...TOTALS.map((name) => figures[name])].join(',');

/** The byte order mark tells spreadsheets that this is UTF-8. */
export function statisticsCsv({ totals, breakdowns }: Statistics): string {
  const lines = [
    ['breakdown', 'value', 'label', ...TOTALS].join(','),
    line(['total', '', ''], totals),
    ...BREAKDOWNS.flatMap((name) =>
      breakdowns[name].map(({ value, label, figures }) => line([name, value, label.text], figures)),
    ),
  ];
  return `\uFEFF${lines.join('\r\n')}\r\n`;
}
