import { across, NotUnderstood } from './not-understood';
import { GAP, type Phrase } from './phrases';

function selects(phrase: Phrase | undefined): boolean {
  return phrase?.type === 'days' || phrase?.type === 'dates' || phrase?.type === 'part';
}

function givesHours(phrase: Phrase | undefined): boolean {
  return phrase?.type === 'spans' || phrase?.type === 'time' || phrase?.type === 'appointment';
}

/**
 * "Except" closes the days after it, unless they have hours of their own. A closure becomes an
 * aside, so that "Mon-Fri except Wed 9-5" still joins its days to its hours.
 */
export function withExceptionsAside(phrases: readonly Phrase[]): Phrase[] {
  const result: Phrase[] = [];
  for (let index = 0; index < phrases.length; index++) {
    const phrase = phrases[index];
    if (!phrase) break;
    if (phrase.type !== 'except' || (index === 0 && phrases.every((other) => !givesHours(other)))) {
      result.push(phrase);
      continue;
    }
    let end = index + 1;
    while (selects(phrases[end]) && (phrases[end]?.gap ?? 0) <= GAP.comma) end++;
    const next = phrases[end];
    const afterDays = selects(result.at(-1)) && !result.some(givesHours);
    if (!afterDays && next && givesHours(next) && next.gap <= GAP.comma) {
      const run = phrases.slice(index + 1, end);
      const comma = run.findLastIndex(({ gap }) => gap === GAP.comma);
      if (selects(result.at(-1)) && comma < 0) throw new NotUnderstood(across([phrase, next]));
      if (comma > 0) end = index + 1 + comma;
      else if (run.length > 0) {
        result.push({ ...phrase, gap: Math.max(phrase.gap, GAP.comma) });
        continue;
      }
    }
    const excepted = phrases.slice(index, end);
    if (excepted.length === 1) throw new NotUnderstood(phrase);
    const inner = [{ ...phrase, gap: GAP.none }, ...excepted.slice(1)];
    result.push({ ...phrase, ...across(inner), type: 'aside', phrases: inner, bracketed: false });
    index = end - 1;
  }
  return result;
}
