/** A place in a text that is to be marked. */
export interface Hit {
  start: number;
  end: number;
  /** Which word of the query it is, unless that is optional. */
  clause?: number;
}

const WIDTH = 160;
/** A text that is only a little too long is shown whole. */
const SLACK = 40;
/** How far a cut moves to reach a space. */
const LONGEST_SHIFT = 20;
const ELLIPSIS = '…';
const INSEPARABLE = /[\p{M}\udc00-\udfff]/u;

/** The first stretch that has the most different words of the query. */
function densest(hits: Hit[]): [number, number] {
  let best: [number, number] = [0, 0];
  let most = 0;
  hits.forEach(({ start, end, clause }, first) => {
    if (clause === undefined) return;
    const clauses = new Set([clause]);
    for (let next = first + 1, hit; (hit = hits[next]) && hit.end <= start + WIDTH; next++) {
      if (hit.clause === undefined || clauses.has(hit.clause)) continue;
      clauses.add(hit.clause);
      end = Math.max(end, hit.end);
    }
    if (clauses.size > most) {
      most = clauses.size;
      best = [start, Math.min(end, start + WIDTH)];
    }
  });
  return best;
}

/** Moves a cut towards `limit` to a space, or else to the start of a character. */
function cutAt(text: string, at: number, limit: number): number {
  if (at <= 0 || at >= text.length) return at;
  const direction = Math.sign(limit - at);
  for (let shift = 0; shift <= Math.min(LONGEST_SHIFT, Math.abs(limit - at)); shift++) {
    const place = at + shift * direction;
    if (/\s/.test(text.charAt(place))) return direction > 0 && place < limit ? place + 1 : place;
  }
  while (at > 0 && INSEPARABLE.test(text.charAt(at))) at--;
  return at;
}

function windowOf(text: string, hits: Hit[]): [number, number] {
  if (text.length <= WIDTH + SLACK) return [0, text.length];
  const [first, last] = densest(hits);
  const lead = Math.floor((WIDTH - (last - first)) / 3);
  const from = Math.max(0, Math.min(first - lead, text.length - WIDTH));
  return [cutAt(text, from, first), cutAt(text, Math.min(text.length, from + WIDTH), last)];
}

/** The part of a text around its densest hits, and those hits as marks that do not overlap. */
export function excerpt(text: string, hits: Hit[]): { text: string; marks: [number, number][] } {
  const ordered = hits.toSorted((one, other) => one.start - other.start);
  const [from, to] = windowOf(text, ordered);
  const before = from > 0 ? ELLIPSIS : '';
  const marks: [number, number][] = [];
  for (const hit of ordered) {
    if (hit.end <= from || hit.start >= to) continue;
    const start = Math.max(hit.start, from) - from + before.length;
    const end = Math.min(hit.end, to) - from + before.length;
    const previous = marks.at(-1);
    if (previous && start <= previous[1]) previous[1] = Math.max(previous[1], end);
    else marks.push([start, end]);
  }
  return { text: before + text.slice(from, to) + (to < text.length ? ELLIPSIS : ''), marks };
}
