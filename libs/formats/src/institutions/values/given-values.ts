import type { Text } from '@metroon/language';
import { distinct, type DateSpan, type Institution } from '@metroon/model';
import { warning, type Location, type Problem, type ReadOptions } from '../../reading';
import { oneLine } from '../../table/table';
import { parseDateSpan } from '../dated-name';
import { answer } from '../rows/row-facts';
import { ATOM_NAMES, type Column, type Value } from './columns';

export interface GivenValue extends Value {
  at: Location;
  /** A contact that is not for the public. */
  internal?: boolean;
}

/** Values by column, and then by their place in its list. */
type Columns = Map<Column, Map<number, GivenValue[]>>;

const BOUNDS = /^(-?\d{4}(?:-\d\d){0,2})?\/(-?\d{4}(?:-\d\d){0,2})?$/;

/** What a file gives of one institution, with the values that found no place and the reasons. */
export class GivenValues {
  readonly unmapped: Institution['unmapped'] = [];
  readonly problems: Problem[] = [];
  private readonly bySite = new Map<number, Columns>();

  /** `lang` is the language of the record. */
  constructor(
    values: GivenValue[],
    readonly lang: string,
    readonly options: ReadOptions,
  ) {
    for (const value of values) {
      const columns = this.bySite.get(value.site) ?? (new Map() as Columns);
      const items = columns.get(value.column) ?? new Map<number, GivenValue[]>();
      const known = items.get(value.item) ?? [];
      this.bySite.set(value.site, columns.set(value.column, items.set(value.item, known)));
      const rival = known.find(({ lang }) => lang === value.lang);
      if (!rival) known.push(value);
      else if (rival.text !== value.text) this.refuse(value, 'eag:disagrees', { line: rival.at.line ?? 1 });
    }
  }

  get whole(): Part {
    return new Part(this, this.bySite.get(0));
  }

  get sites(): Part[] {
    const numbers = [...this.bySite.keys()].filter(Boolean).sort((a, b) => a - b);
    return numbers.map((site) => new Part(this, this.bySite.get(site)));
  }

  /** Keeps a value with the record, unpublished. `problem` is a key of `import`, unless it names its catalogue. */
  refuse({ column: name, text, at }: GivenValue, problem: string, more: Problem['values'] = {}): void {
    const column = ATOM_NAMES[name] ?? name;
    const said = warning(problem, { column, value: oneLine(text), ...more }, at);
    this.unmapped.push({ column, value: text });
    this.problems.push(problem.includes(':') ? { ...said, key: problem } : said);
  }
}

/** The values of the record or of a site, at one place in its lists. */
export class Part {
  constructor(
    readonly given: GivenValues,
    private readonly columns: Columns = new Map(),
    readonly item = 0,
  ) {}

  all(column: Column): GivenValue[] {
    return this.columns.get(column)?.get(this.item) ?? [];
  }

  /** One part for each place that is filled in any of some aligned lists. */
  list(...columns: Column[]): Part[] {
    const items = columns.flatMap((column) => [...(this.columns.get(column)?.keys() ?? [])]);
    return distinct(items, String)
      .sort((a, b) => a - b)
      .map((item) => new Part(this.given, this.columns, item));
  }

  plain(column: Column): string | undefined {
    return this.all(column)[0]?.text;
  }

  parsed<Result>(
    column: Column,
    parse: (text: string) => Result | undefined,
    problem = 'unknownValue',
  ): Result | undefined {
    const [value] = this.all(column);
    const result = value && parse(value.text);
    if (value && result === undefined) this.given.refuse(value, problem);
    return result;
  }

  parsedList<Result>(
    column: Column,
    parse: (text: string) => Result | undefined,
    problem?: string,
  ): Result[] {
    return this.list(column).flatMap((part) => part.parsed(column, parse, problem) ?? []);
  }

  code<Code extends string>(
    column: Column,
    codes: readonly Code[],
    group?: Parameters<ReadOptions['lexicon']['meaning']>[0],
  ): Code | undefined {
    const { lexicon } = this.given.options;
    const find = (word: string | undefined): Code | undefined => codes.find((code) => code === word);
    return this.parsed(column, (word) => find(word) ?? (group && find(lexicon.meaning(group, word)?.code)));
  }

  yesOrNo(column: Column): boolean | undefined {
    return this.parsed(column, (word) => answer(column, word, this.given.options.lexicon), 'notYesOrNo');
  }

  text(column: Column): Text | undefined {
    const versions = this.all(column);
    if (versions.length === 0) return undefined;
    const { lang: main } = this.given;
    const first = versions.find(({ original }) => original) ?? versions.find(({ lang }) => lang === main);
    const outdated = versions.flatMap(({ outdated, lang = main }) => (outdated ? [lang] : [])).sort();
    return {
      original: (first ?? versions[0])?.lang ?? main,
      texts: Object.fromEntries(versions.map(({ lang = main, text }) => [lang, text])),
      ...(outdated.length > 0 && { outdated }),
    };
  }

  dates(written: Column, bounds: Column): DateSpan | undefined {
    const text = this.plain(written);
    if (text === undefined) return undefined;
    const stated = this.parsed(bounds, (span) => BOUNDS.exec(span) ?? undefined);
    return stated ? { text, from: stated[1], to: stated[2] } : parseDateSpan(text);
  }
}
