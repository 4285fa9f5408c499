import { across, NotUnderstood, type Place } from './not-understood';
import { is, type Kind, type Token } from './token';

export const RANGE: Kind[] = ['dash', 'to', 'at', 'until'];

export class Cursor {
  index = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  take<K extends Kind>(...kinds: K[]): (Token & { kind: K }) | undefined {
    const token = this.peek();
    if (!is(token, ...kinds)) return undefined;
    this.index++;
    return token as Token & { kind: K };
  }

  /** Runs a reader, and goes back if it finds nothing. */
  attempt<T>(read: (cursor: Cursor) => T | undefined): T | undefined {
    const { index } = this;
    const found = read(this);
    if (found === undefined) this.index = index;
    return found;
  }

  since(index: number): Place {
    return across(this.tokens.slice(index, this.index));
  }

  fault(): NotUnderstood {
    return new NotUnderstood(across(this.tokens.slice(Math.max(0, this.index - 3), this.index + 3)));
  }
}
