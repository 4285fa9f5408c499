import { compact } from '@metroon/language';

/** Names are compared up to this length, at which the directory's lists cut them. */
const COMPARED_LENGTH = 150;
const MARKED = /^(.*\S) \[id: (.+?)(?: #\d+)?\]$/s;

/** AtoM's database compares names without case or accents. */
const keyOf = (name: string): string => compact(name.slice(0, COMPARED_LENGTH));

/** AtoM has no escape for `|`, so a broken bar stands for one that is text. */
export const withoutPipes = (text: string): string => text.replaceAll('|', '¦');
export const withPipes = (text: string): string => text.replaceAll('¦', '|');

/** Splits `Name [id: IDENTIFIER]` into the name and the identifier. */
export function unmarked(written: string): { name: string; identifier?: string } {
  const [, name = written, identifier] = MARKED.exec(withPipes(written)) ?? [undefined, withPipes(written)];
  return { name, identifier };
}

/** AtoM knows institutions and creators by name alone, so namesakes go by `Name [id: IDENTIFIER]`. */
export class AtomNames {
  private readonly bearers = new Map<string, number>();
  private readonly marked = new Map<string, number>();

  /** Takes the name of every record, so a shared name occurs several times. */
  count(names: Iterable<string>): void {
    for (const name of names) this.bearers.set(keyOf(name), (this.bearers.get(keyOf(name)) ?? 0) + 1);
  }

  /** The name of a record in AtoM. Call it once for each record, because namesakes are numbered as they come. */
  give(heading: string, identifier: string): string {
    const name = heading.replace(/\s+/g, ' ').trim();
    if ((this.bearers.get(keyOf(heading)) ?? 0) < 2 && name !== 'NULL' && !MARKED.test(name)) return name;
    const key = compact(`${name} ${identifier}`);
    const count = (this.marked.get(key) ?? 0) + 1;
    this.marked.set(key, count);
    return `${name} [id: ${identifier}${count > 1 ? ` #${count}` : ''}]`;
  }
}
