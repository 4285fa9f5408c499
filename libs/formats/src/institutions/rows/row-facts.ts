import { FACTS, REQUIREMENTS, type FactKey, type Site } from '@metroon/model';
import type { ReadOptions } from '../../reading';
import type { RowCells } from './row-cells';

type Lexicon = ReadOptions['lexicon'];

const REMARK = /\s*(?:\(|[,;:،]\s|\s[-–—]\s).*/s;
const PRICE = /^(?:\p{Sc}|[A-Z]{3})\s?\d[\d.,]*$|^\d[\d.,]*\s?(?:\p{Sc}|[A-Z]{3})$/u;
const DAYS_IN: Record<string, number> = { hour: 1 / 24, day: 1, week: 7, month: 30 };

export function answer(key: string, written: string, lexicon: Lexicon): boolean | undefined {
  const value = written.replace(REMARK, '');
  const code = /^[✓✔☑]$/.test(value) ? 'yes' : lexicon.meaning('answers', value)?.code;
  // Prices are checked first, because "£1" would otherwise be read as "1", which means yes.
  if (PRICE.test(value)) return key === 'fees' ? /[1-9]/.test(value) : undefined;
  // "Free" means no for fees, and yes for a service such as parking.
  if (code === 'free' && key === 'fees') return false;
  if (code === 'free') return REQUIREMENTS.some((one) => one === key) ? undefined : true;
  return code === 'yes' || code === 'no' ? code === 'yes' : undefined;
}

export function readFacts(row: RowCells): Site['facts'] {
  const stated = FACTS.flatMap((key) =>
    row.cells(key).flatMap((cell): [FactKey, boolean][] => {
      const [value] = row.parsed([cell], 'notYesOrNo', (written) =>
        answer(key, written, row.options.lexicon),
      );
      if (value === undefined) return [];
      // The remark of "Yes (no flash)" has no field, and is not to be lost.
      if (REMARK.test(cell.value) || PRICE.test(cell.value)) row.keep(cell);
      return [[key, value]];
    }),
  );
  return stated.length > 0 ? Object.fromEntries(stated) : undefined;
}

export const wholeNumber = (written: string): number | undefined =>
  /^\d{1,5}([.,]0+)?\+?$/.test(written) ? parseInt(written, 10) : undefined;

/** "3", "2 weeks" or "48 hours", rounded up to whole days. */
export function noticeDays(written: string, lexicon: Lexicon): number | undefined {
  const [, count, unit = ''] = /^(\d{1,3})\s*(\p{L}[\p{L}\p{M} .]*)$/u.exec(written) ?? [];
  const days = DAYS_IN[lexicon.meaning('periods', unit)?.code ?? ''];
  return days ? Math.ceil(Number(count) * days) : wholeNumber(written);
}
