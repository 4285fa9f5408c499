import { readDates, readNormalDates } from '@metroon/dates';
import type { UnitDate } from '@metroon/model';
import { readDate } from '../dated';
import type { AtomRow } from './atom-row';

const YEAR_FIRST = /^(\d{4})[/.](\d\d?)[/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)[/.-] ?(\d\d?)[/.-] ?(\d{4})\.?$/;
const TIME = /[ T]\d\d?:\d\d\b.*$/;

interface Bound {
  /** In ISO 8601. Absent if the cell is empty or cannot be read. */
  iso?: string;
  /** The key of the warning, if some of the cell is lost. */
  loss?: 'boundUnread' | 'boundAmbiguous';
}

function checked(iso: string): Bound {
  return /[/,;]/.test(iso) || readNormalDates(iso).fault ? { loss: 'boundUnread' } : { iso };
}

/** AtoM writes `2016-00-00` for a year. A spreadsheet writes the days that it recognises in its own way. */
function readBound(cell: string | undefined, lang: string): Bound {
  if (!cell) return {};
  const written = cell.replace(TIME, '').replace(/(?<=\d)(-00)+$|[.,]0+$/, '');
  // A month's name, with a whole year.
  const named = /\p{L}/u.test(written) && /\d{4}/.test(written) ? readDates(written, lang) : {};
  if (named.from && named.from === named.to && !named.fault) return { iso: named.from };
  const [, year, month, day] = YEAR_FIRST.exec(written) ?? [];
  if (year) return checked(`${year}-${month}-${day}`);
  const [, first = '', second = '', lastYear] = YEAR_LAST.exec(written) ?? [];
  if (!lastYear) return checked(written);
  const low = Math.min(Number(first), Number(second));
  const high = Math.max(Number(first), Number(second));
  if (high <= 12 && low !== high) return { iso: lastYear, loss: 'boundAmbiguous' };
  return checked([lastYear, ...[low, high].map((part) => String(part).padStart(2, '0'))].join('-'));
}

/** A date from its text and the cells of its start and end. It warns of whatever it cannot read of those. */
export function readAtomDate(
  row: AtomRow,
  text: string,
  cells: { start: string | undefined; end: string | undefined },
): UnitDate | undefined {
  const [start, end] = [cells.start, cells.end].map((cell, index) => {
    const bound = readBound(cell, row.lang);
    const isRepeat = index === 1 && cell === cells.start;
    if (bound.loss && !isRepeat) row.remarks.warn(bound.loss, { value: cell ?? '' }, row.at);
    return bound;
  });
  const prefersText = (start?.loss ?? end?.loss) && text && !readDates(text, row.lang).fault;
  const hasBounds = !prefersText && (start?.iso ?? end?.iso);
  return readDate(text, hasBounds ? `${start?.iso ?? '0000'}/${end?.iso ?? '9999'}` : undefined, row.at, row);
}
