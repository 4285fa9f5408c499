import { warning, type Location, type Problem } from './reading';

/** Gathers the warnings about a document, and the names of the elements for which there was no field. */
export class Remarks {
  private readonly problems: Problem[] = [];
  private readonly leftOver = new Set<string>();

  warn(key: string, values: Problem['values'], at: Location): void {
    // The values are copied, because a substring keeps its whole chunk of the file in memory.
    this.problems.push(warning(key, structuredClone(values), { line: at.line, sheet: at.sheet }));
  }

  leave(name: string): void {
    this.leftOver.add(name);
  }

  all(): Problem[] {
    return this.leftOver.size > 0
      ? [...this.problems, warning('elementsLeftOver', { elements: [...this.leftOver].join(', ') })]
      : this.problems;
  }
}
