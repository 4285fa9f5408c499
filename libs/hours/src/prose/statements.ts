import { withExceptionsAside } from './exceptions';
import { across, NotUnderstood } from './not-understood';
import { GAP, type Phrase } from './phrases';

/** Phrases that say one thing together, such as some days and their hours. */
export type Statement = Phrase[];

export function pick<T extends Phrase['type']>(
  statement: readonly Phrase[],
  type: T,
): (Phrase & { type: T })[] {
  return statement.filter((phrase): phrase is Phrase & { type: T } => phrase.type === type);
}

export function says(statement: readonly Phrase[], ...types: Phrase['type'][]): boolean {
  return statement.some(({ type }) => types.includes(type));
}

const LETTERS: Partial<Record<Phrase['type'], string>> = {
  days: 'W',
  dates: 'D',
  spans: 'V',
  time: 'V',
  closed: 'V',
  appointment: 'V',
};

/** The order of Weekdays, Dates and Values, with repeats run together. */
function shape(statement: readonly Phrase[]): string {
  const letters = statement.map(({ type }) => LETTERS[type] ?? '').join('');
  return letters.replace(/(.)\1+/g, '$1');
}

function isWhole(statement: Statement): boolean {
  return shape(statement).includes('V') && shape(statement).length > 1;
}

function canJoin(left: Statement, right: Statement, isLast: boolean): boolean {
  const both = [...left, ...right];
  const { gap = 0, alternative = false } = right[0] ?? {};
  const count = (type: Phrase['type']): number => pick(both, type).length;
  const closed = count('closed') > 0;
  if (count('spans') + count('time') > 1 || count('closed') + count('appointment') > 1) return false;
  if (right[0]?.type === 'except' || (closed && says(both, 'time'))) return false;
  if (says(right, 'closed') && says(left, 'spans')) return false;
  if (gap > GAP.none && isWhole(left) && isWhole(right)) return false;
  if (says(right, 'otherwise', 'also') && says(left, 'spans', 'time') && (gap > GAP.none || !shape(right)))
    return false;
  // "Or by appointment" and "by appointment in the afternoon" speak of other hours.
  if (gap > GAP.none && says(left, 'spans', 'time') && says(right, 'appointment')) {
    const general = isLast && (left[0]?.gap ?? GAP.none) <= gap;
    if (alternative || gap > GAP.comma || general || says(right, 'part')) return false;
  }
  if (alternative && says(left, 'appointment') && says(right, 'spans')) return false;

  const order = shape(both);
  if (closed && !says(both, 'spans')) return /^(?:[WD]*V|D?V[WD]*)$/.test(order);
  if (shape(right) === 'D' && isWhole(left) && gap > GAP.none && !isLast) return false;
  // "By appointment Monday 9-12" and "closed Monday 12-2" have a value on each side of the days.
  if (/^V(?:W|DW|WD)V$/.test(order)) {
    return !isWhole(right) && (closed ? gap === GAP.none : says(both, 'appointment'));
  }
  return new Set(order).size === order.length;
}

function joinAt(statements: readonly Statement[], gap: number): Statement[] {
  const joined: Statement[] = [];
  for (const [index, right] of statements.entries()) {
    const left = joined.at(-1);
    const rest = statements.slice(index + 1);
    const isLast = (rest[0]?.[0]?.gap ?? GAP.stop) >= GAP.line;
    if (!left || (right[0]?.gap ?? 0) > gap || !canJoin(left, right, isLast)) {
      joined.push(right);
      continue;
    }
    // In "closed Mon, Tue, Wed 9-12" nothing says which side Tuesday is on.
    const rival = rest.find((other) => shape(other) !== 'W' || other[0]?.gap !== gap);
    const torn = gap > GAP.none && isWhole(left) && shape(right) === 'W' && rival?.[0]?.gap === gap;
    if (torn && shape(rival).startsWith('WV')) throw new NotUnderstood(across([...left, ...rival]));
    joined[joined.length - 1] = [...left, ...right];
  }
  return joined;
}

/** Joins the nearest phrases first, so that punctuation decides what days and hours go together. */
export function readStatements(phrases: readonly Phrase[]): Statement[] {
  let statements: Statement[] = [];
  for (const phrase of withExceptionsAside(phrases)) {
    const last = statements.at(-1);
    const trails = phrase.type === 'aside' || phrase.type === 'cutoff';
    if (last && trails) last.push(phrase);
    else statements.push([phrase]);
  }
  for (let gap = GAP.none; gap < GAP.stop; gap++) statements = joinAt(statements, gap);

  // A list of closures may go on in the next sentence: "Closed 24 December. 1 January."
  const result: Statement[] = [];
  for (const statement of statements) {
    const last = result.at(-1);
    if (last && says(last, 'closed') && /^[WD]+$/.test(shape(statement))) last.push(...statement);
    else result.push(statement);
  }
  return result;
}
