import { sameValue, SCHEDULE_FIELDS, type FieldPath } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { DayHoursLine } from './day-hours-line';
import { closureLines, scheduleLines } from './schedule-lines';

const CLOSURES = 'closuresFromProse';

export const isSchedule = (path: FieldPath): boolean =>
  [...Object.values(SCHEDULE_FIELDS), CLOSURES, 'hoursAsRead'].some((field) => field === path.at(-1));

/** Shows a schedule, and marks the lines that are not in the other version, `beside`. */
export function ScheduleValue({
  value,
  path,
  beside = value,
  mark: Mark = 'ins',
}: {
  value: string;
  path: FieldPath;
  beside?: string;
  mark?: 'ins' | 'del';
}): ReactElement {
  const { i18n } = useTranslation();
  const linesOf = path.at(-1) === CLOSURES ? closureLines : scheduleLines;
  const others = linesOf(beside, i18n);
  return (
    <span className="value-lines">
      {linesOf(value, i18n).map((line, index) => {
        const Line = others.some((other) => sameValue(other, line)) ? 'span' : Mark;
        return (
          <Line key={index}>
            {line.isSyntax ? <code dir="ltr">{line.label}</code> : line.label}
            {line.hours && (
              <>
                : <DayHoursLine hours={line.hours} />
              </>
            )}
          </Line>
        );
      })}
    </span>
  );
}
