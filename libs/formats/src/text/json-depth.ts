import { ExplainedError, LIMITS } from '@metroon/model';
import { visit } from 'jsonc-parser';

/** Refuses JSON so deep that the recursive readers would overflow the stack. Syntax errors are left to them. */
export function assertShallowJson(text: string): void {
  let depth = 0;
  const begin = (_offset: number, _length: number, line: number): void => {
    if (++depth > LIMITS.jsonDepth)
      throw new ExplainedError('import.tooDeepJson', { depth: LIMITS.jsonDepth }, line + 1);
  };
  const end = (): void => void depth--;
  visit(text, { onObjectBegin: begin, onArrayBegin: begin, onObjectEnd: end, onArrayEnd: end });
}
