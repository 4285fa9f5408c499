import { is, type Part, type Token } from './token';
import { MIDDLE } from './words/markers';

/** Makes one token of "first half", "2. Hälfte", "last quarter" or "النصف الثاني". */
export function markParts(tokens: Token[]): Token[] {
  tokens.forEach((token, index) => {
    const pieces = piecesOf(token);
    if (!pieces) return;
    const neighbours =
      token.kind === 'ordinal' ? [tokens[index - 1]] : [tokens[index - 1], tokens[index + 1]];
    const rank = neighbours.find(
      (other) =>
        is(other, 'ordinal', 'number') &&
        other.value !== 0 &&
        other.value <= pieces &&
        (other.kind === 'ordinal' || other === tokens[index - 1]),
    );
    if (rank) {
      const position = rank.value < 0 ? pieces : rank.value;
      become(token, [(position - 1) / pieces, position / pieces]);
      rank.kind = 'filler';
    } else if (token.kind === 'fraction') {
      // "Metà del secolo" is its middle.
      if (pieces === 2) become(token, MIDDLE);
      else token.kind = 'word';
    }
  });
  return tokens.filter((token) => token.kind !== 'filler');
}

/** Early, mid and late have no agreed limits, unlike a half or a first third. */
export function isVague(token: Token): boolean {
  return token.kind === 'part' && (token.value === 0 || token.part === MIDDLE);
}

function piecesOf(token: Token): number | undefined {
  if (token.kind === 'fraction') return token.value;
  if (token.kind === 'decadeWord') return 10;
  // "Third" and "cuarto" are both ordinals and fractions.
  const spelt = token.kind === 'ordinal' && !/\d/.test(token.text);
  return spelt && (token.value === 3 || token.value === 4) ? token.value : undefined;
}

function become(token: Token, part: Part): void {
  Object.assign(token, { kind: 'part', part, value: 1 });
}
