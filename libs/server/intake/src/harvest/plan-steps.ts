import { oaiDatestamp, type OaiResponse } from '@metroon/formats';
import { createHash } from 'node:crypto';
import type { ListStep, Step } from './progress';
import { baseUrlOf } from './remote/oai-client';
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
/** Whatever a source says of its datestamps, its finding aids are read in full this often. */
const WHOLE_LIST_EVERY_MS = 7 * 24 * 3600_000;
const MOST_PAGES = 200_000;
const MOST_RESTARTS = 3;

export const digestOfText = (text: string): string => createHash('sha256').update(text).digest('base64url');

export function choosePrefixes(offered: string[]): string[] {
  const chosen = PREFIXES.flatMap((choices) => choices.find((prefix) => offered.includes(prefix)) ?? []);
  // OAI-PMH requires `oai_dc` of every source, so it is tried even if it is not listed.
  return chosen.length > 0 ? chosen : ['oai_dc'];
}

/** The key among a source's marks for the last list that was read without `from`. */
export const wholeMark = (prefix: string): string => `${prefix} whole`;

/**
 * AtoM dates a finding aid by its top unit, so `from` would hide edits below it, and EAD that is generated after
 * the edit. It is known by its address, or else by keeping no deletions.
 */
function needsWholeList(
  source: SourceEntity,
  { keepsDeletions, date }: OaiResponse,
  prefix: string,
): boolean {
  if (!/ead/i.test(prefix)) return false;
  const last = source.marks[wholeMark(prefix)];
  if (!last || !keepsDeletions || /(;|%3B)oai/i.test(baseUrlOf(source).pathname)) return true;
  return (date ?? new Date()).getTime() - Date.parse(last) >= WHOLE_LIST_EVERY_MS;
}

export function planLists(source: SourceEntity, identity: OaiResponse, prefixes: string[]): Step[] {
  return prefixes.flatMap((prefix): Step[] => {
    const mark = needsWholeList(source, identity, prefix) ? undefined : source.marks[prefix];
    const from =
      mark &&
      oaiDatestamp(new Date(Date.parse(mark) - OVERLAP_MS)).slice(0, identity.hasSeconds ? undefined : 10);
    return [
      { task: 'ListRecords', prefix, from },
      ...(prefix === 'eag' ? [{ task: 'linkInstitutions' } as const] : []),
    ];
  });
}

/** Every source is swept: ArchivesSpace declares persistent deletions, but reports none for what it unpublishes. */
export const planSweep = (prefix: string): Step[] => [
  { task: 'ListIdentifiers', prefix },
  { task: 'askForMissing', prefix },
];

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
