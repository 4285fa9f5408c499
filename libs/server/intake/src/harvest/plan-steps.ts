import { oaiDatestamp, type OaiResponse } from '@metroon/formats';
import { createHash } from 'node:crypto';
import type { ListStep, Step } from './progress';
import { SourceFailure } from './remote/source-failure';
import type { SourceEntity } from './source.entity';

/** Institutions and creators come first, so that finding aids find them. Of each kind, the best prefix first. */
const PREFIXES = [
  ['eag'],
  ['eac_cpf', 'eac_cpf2', 'eac-cpf'],
  ['oai_ead', 'ead', 'ead3', 'ape_ead', 'oai_dc'],
];
/** Each harvest starts this long before the last one, because many sources date a record before it becomes visible. */
const OVERLAP_MS = 5 * 60_000;
const MOST_PAGES = 200_000;
const MOST_RESTARTS = 3;

export const digestOfText = (text: string): string => createHash('sha256').update(text).digest('base64url');

export function choosePrefixes(offered: string[]): string[] {
  const chosen = PREFIXES.flatMap((choices) => choices.find((prefix) => offered.includes(prefix)) ?? []);
  // OAI-PMH requires `oai_dc` of every source, so it is tried even if it is not listed.
  return chosen.length > 0 ? chosen : ['oai_dc'];
}

export function planSteps(
  { marks }: Pick<SourceEntity, 'marks'>,
  { hasSeconds, keepsDeletions }: OaiResponse,
  prefixes: string[],
): Step[] {
  return prefixes.flatMap((prefix): Step[] => {
    const mark = marks[prefix];
    const from =
      mark && oaiDatestamp(new Date(Date.parse(mark) - OVERLAP_MS)).slice(0, hasSeconds ? undefined : 10);
    const sweep: Step[] = [
      { task: 'ListIdentifiers', prefix },
      { task: 'askForMissing', prefix },
    ];
    return [
      { task: 'ListRecords', prefix, from },
      ...(keepsDeletions ? [] : sweep),
      ...(prefix === 'eag' ? [{ task: 'linkInstitutions' } as const] : []),
    ];
  });
}

/** An expired token starts the list again. What is stored already is then passed over quickly. */
export function restarted({ task, prefix, from, restarts = 0 }: ListStep): ListStep {
  if (restarts >= MOST_RESTARTS) throw new SourceFailure('endless');
  return { task, prefix, from, restarts: restarts + 1 };
}

/**
 * Brent's method finds a loop of any length with one remembered page. Pages are known by their records,
 * since some sources repeat one token as they go on, and others make new tokens for the same page.
 */
export function afterPage(step: ListStep, { token, records, headers }: OaiResponse): ListStep {
  const listed = [...records, ...headers].map(({ identifier, datestamp }) => `${identifier} ${datestamp}`);
  const digest = digestOfText(listed.join('\n') || (token ?? ''));
  const pages = (step.pages ?? 0) + 1;
  if (digest === step.landmark || pages > MOST_PAGES) throw new SourceFailure('endless');
  return { ...step, token, pages, landmark: Number.isInteger(Math.log2(pages)) ? digest : step.landmark };
}
