import { requiresAppointment } from '../appointment';
import type { OpenState } from '../intervals';
import type { Rule, Selector } from '../rule';
import { parseSelectors, selectorAhead } from './selectors';
import { parseSpans, startsAlways, startsSpan } from './times';
import { SyntaxFault, Tokens } from './tokens';
import { STATES } from './vocabulary';

export interface Fault {
  /** Counts characters from 1. */
  position: number;
  /** The offending token, or '' at the end. */
  found: string;
}

/** Undefined if the expression is well formed. */
export function checkSchedule(expression: string): Fault | undefined {
  const parsed = parseSchedule(expression);
  return Array.isArray(parsed) ? undefined : parsed;
}

export function parseSchedule(expression: string): Rule[] | Fault {
  try {
    return parseRules(new Tokens(expression));
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return { position: [...expression.slice(0, error.token.index)].length + 1, found: error.token.text };
  }
}

function parseRules(tokens: Tokens): Rule[] {
  const rules: Rule[] = [];
  let mode: Rule['mode'] = 'replace';
  for (;;) {
    rules.push(parseRule(tokens, mode));
    const separated = tokens.accept(';');
    if (tokens.peek().kind === 'end') return rules;
    if (tokens.accept('||')) mode = 'fill';
    else if (separated) mode = 'replace';
    else if (tokens.accept(',')) mode = mode === 'fill' ? 'fill' : 'add';
    else tokens.fail();
  }
}

function parseRule(tokens: Tokens, mode: Rule['mode']): Rule {
  const start = tokens.peek();
  const label = start.kind === 'comment' && tokens.is(':', 1) ? tokens.take(2).value : undefined;
  const selectors = parseSelectors(tokens);
  const comma = tokens.peek();
  const others = selectors.length > 0 ? parseAlternatives(tokens) : [];
  if (startsAlways(tokens)) tokens.take(3);
  const spans = parseSpans(tokens);
  const stated = tokens.meaning(STATES) && tokens.word(STATES);
  const remark = tokens.peek().kind === 'comment' ? tokens.take().value : undefined;
  if (tokens.peek() === start) tokens.fail();
  // `PH,Dec 24 off` plainly closes both; `Aug, Mo 09:00-12:00` could mean three things.
  if (others.length > 0 && stated !== 'closed') tokens.fail(comma);

  const condition: Selector[] =
    label && !requiresAppointment(label) ? [[{ kind: 'condition', name: label }]] : [];
  const comment = remark ?? (condition.length > 0 ? undefined : label);
  return {
    mode,
    alternatives: [selectors, ...others].map((alternative) => [...condition, ...alternative]),
    spans,
    state: stateOf(stated, comment),
    comment,
  };
}

/**
 * A comma after bare selectors is read as a list. Strictly it ends a rule that opens all day, but no writer
 * means that.
 */
function parseAlternatives(tokens: Tokens): Selector[][] {
  const alternatives: Selector[][] = [];
  while (tokens.is(',') && selectorAhead(tokens, 1)) {
    tokens.take();
    alternatives.push(parseSelectors(tokens));
  }
  if (tokens.accept(',') && !startsSpan(tokens)) tokens.fail();
  return alternatives;
}

function stateOf(stated: OpenState | undefined, comment: string | undefined): OpenState {
  if (stated === 'closed' || comment === undefined) return stated ?? 'open';
  return requiresAppointment(comment) ? 'appointment' : (stated ?? 'unknown');
}
