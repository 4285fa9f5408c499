export interface Token {
  kind: 'time' | 'number' | 'word' | 'comment' | 'sign' | 'end';
  /** Lower case, with one spelling for all dashes; for a comment, the text between its quotes. */
  value: string;
  text: string;
  index: number;
}

export class SyntaxFault extends Error {
  constructor(readonly token: Token) {
    super(`Unexpected "${token.text}"`);
  }
}

/** The look-ahead keeps the day and the optional colon of `Dec 24:10:00-12:00` from reading as a time. */
const TOKEN =
  /(?<time>\d+:\d+(?!:?\d))|(?<number>\d+)|(?<word>\p{L}[\p{L}\p{M}]*)|(?<comment>"[^"]*"|[“„][^"“”]*["“”])|\|\||[^\s\p{Cf}]/gu;

const DASH = /[\u2010-\u2015\u2212]/;

function toToken({ 0: text, index, groups }: RegExpExecArray): Token {
  const kind = (['time', 'number', 'word', 'comment'] as const).find((name) => groups?.[name]) ?? 'sign';
  const value = kind === 'comment' ? text.slice(1, -1).trim() : text.toLowerCase().replace(DASH, '-');
  return { kind, value, text, index };
}

/** An expression's tokens, and how far the parser has read. */
export class Tokens {
  private readonly tokens: Token[];
  private readonly end: Token;
  private position = 0;

  constructor(expression: string) {
    this.tokens = Array.from(expression.matchAll(TOKEN), toToken);
    this.end = { kind: 'end', value: '', text: '', index: expression.length };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  take(count = 1): Token {
    const token = this.peek();
    this.position += count;
    return token;
  }

  is(value: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.value === value && token.kind !== 'comment';
  }

  accept(value: string): boolean {
    const found = this.is(value);
    if (found) this.take();
    return found;
  }

  expect(value: string): void {
    if (!this.accept(value)) this.fail();
  }

  meaning<Meaning>(vocabulary: ReadonlyMap<string, Meaning>, ahead = 0): Meaning | undefined {
    const token = this.peek(ahead);
    return token.kind === 'word' ? vocabulary.get(token.value) : undefined;
  }

  word<Meaning>(vocabulary: ReadonlyMap<string, Meaning>): Meaning {
    const meaning = this.meaning(vocabulary) ?? this.fail();
    this.take();
    return meaning;
  }

  number(least: number, most: number): number {
    const { kind, value } = this.peek();
    if (kind !== 'number' || Number(value) < least || Number(value) > most) this.fail();
    return Number(this.take().value);
  }

  /** Leaves a comma that no item follows, since it begins another rule. */
  list<Item>(
    startsItem: (tokens: Tokens, ahead: number) => boolean,
    item: (previous?: Item) => Item,
  ): Item[] {
    const items = [item()];
    while (this.is(',') && startsItem(this, 1)) {
      this.take();
      items.push(item(items.at(-1)));
    }
    return items;
  }

  fail(token = this.peek()): never {
    throw new SyntaxFault(token);
  }
}
