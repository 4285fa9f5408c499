import { ExplainedError, LIMITS } from '@metroon/model';
import { visit } from 'jsonc-parser';

/** The readers go through JSON by recursion. Faults of syntax are theirs to explain. */
export function assertShallowJson(text: string): void {
  let depth = 0;
  const begin = (_offset: number, _length: number, line: number): void => {
    if (++depth > LIMITS.jsonDepth)
      throw new ExplainedError('import.tooDeepJson', { depth: LIMITS.jsonDepth }, line + 1);
  };
  const end = (): void => void depth--;
  visit(text, { onObjectBegin: begin, onArrayBegin: begin, onObjectEnd: end, onArrayEnd: end });
}
