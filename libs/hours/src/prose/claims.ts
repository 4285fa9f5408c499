import { across, NotUnderstood, type Place } from './not-understood';
import { GAP, type Phrase } from './phrases';
import { pick, readStatements, says, type Statement } from './statements';

/** A statement with what it takes from those around it. */
export interface Claim {
  phrases: Statement;
  place: Place;
  days: string[];
  /** The dates it holds for; none means all year. */
  season: string[];
  /** Also under a heading, as Saturday is in "By appointment: Mon-Fri 9-5, Sat 9-12". */
  byAppointment: boolean;
  /** The claim that this one qualifies, as a remark in brackets does. */
  parent?: Claim;
  previous?: Claim;
  next?: Claim;
}

function isQualifier(aside: readonly Phrase[]): boolean {
  return aside.every(({ type }) => ['dates', 'only', 'cutoff'].includes(type));
}

/** "(July and August)" and "(9-12)" complete their statement rather than add to it. */
function withQualifiers(phrases: readonly Phrase[]): Phrase[] {
  return phrases.flatMap((phrase, index) => {
    if (phrase.type !== 'aside') return [phrase];
    const hours = phrases[index - 1]?.type === 'days' && phrase.phrases.every(({ type }) => type === 'spans');
    return isQualifier(phrase.phrases) || hours ? phrase.phrases : [phrase];
  });
}

export function readClaims(phrases: readonly Phrase[], parent?: Claim): Claim[] {
  const claims: Claim[] = [];
  let previous: Claim | undefined;
  let heading: string[] = [];
  let underAppointment = false;
  for (const statement of readStatements(withQualifiers(phrases))) {
    const place = across(statement);
    const dates = pick(statement, 'dates');
    const closure = says(statement, 'closed', 'except') && !says(statement, 'spans', 'time');
    const gap = statement[0]?.gap ?? GAP.none;
    if (dates.length > 0 && !closure) {
      const leads = statement.find(({ type }) => ['days', 'dates', 'spans'].includes(type));
      const heads = leads?.type === 'dates' && leads.season;
      heading = heads ? dates.flatMap(({ selectors }) => selectors) : [];
    } else if (heading.length > 0 && gap === GAP.stop && says(statement, 'spans', 'time')) {
      // Give up, because it is unclear whether the new sentence is still about the season.
      throw new NotUnderstood(place);
    } else if (gap === GAP.stop) {
      heading = [];
    }
    const own = dates.length > 0 && !closure;
    const general = closure && gap >= GAP.line;
    const inherited = heading.length > 0 && !general ? heading : (parent?.season ?? []);
    if (!previous || gap === GAP.stop || says(statement, 'appointment')) {
      const opening = !previous || gap >= GAP.line;
      underAppointment =
        opening &&
        statement.find(({ type }) => type !== 'only')?.type === 'appointment' &&
        says(statement, 'spans');
    }
    const claim: Claim = {
      phrases: statement,
      place,
      days: [...new Set(pick(statement, 'days').flatMap(({ days }) => days))],
      season: own ? dates.flatMap(({ selectors }) => selectors) : inherited,
      byAppointment: underAppointment || says(statement, 'appointment') || (parent?.byAppointment ?? false),
      parent,
      previous,
    };
    claims.push(claim);
    for (const aside of pick(statement, 'aside')) {
      const detached = aside.gap > GAP.and && aside === statement.at(-1) && !closure;
      claims.push(...readClaims(aside.phrases, detached ? undefined : claim));
    }
    if (previous) previous.next = claim;
    previous = claim;
  }
  return claims;
}
