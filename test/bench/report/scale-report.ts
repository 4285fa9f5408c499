import { KINDS } from '../data/write-files.ts';
import { CLIENTS } from '../measures/many-clients.ts';
import type { Times } from '../measures/times.ts';
import type { CaseResult, Results } from '../run-scale.ts';
import { atLeast, atMost, figure, table, verdict, type Row } from './markdown.ts';

const IMPORT_RATES: Record<string, number> = { institutions: 1000, descriptions: 2000 };
const MEMORY_MB = 500;
const SHOWN_FAULTS = 20;

const both = ({ p50, p95 }: Times): string => `${figure(p50)} / ${figure(p95)}`;

function caseRow({ label, times, targetMs, targetRatio, comparison }: CaseResult): Row {
  const own = [label, both(times), ...atMost(times.p95, targetMs, '')];
  if (!comparison) return [...own, '', '', '', '', figure(times.samples)];
  const { baseline, product } = comparison;
  const ratio = baseline.p95 / product.p95;
  return [
    ...own,
    both(baseline),
    `${figure(baseline.p50 / product.p50)} / ${figure(ratio)}`,
    ...(targetRatio ? atLeast(ratio, targetRatio, '') : ['', '']),
    `${times.samples}, ${baseline.samples}`,
  ];
}

function casesTable({ cases, holderSets }: Results): string {
  const checked = (agreement: 'equal' | 'superset'): number =>
    cases.reduce((sum, { comparison }) => sum + (comparison?.checked[agreement] ?? 0), 0);
  return table(
    'One client',
    ['Request', 'p50 / p95, ms', 'Target', 'Met', 'Baseline, ms', 'Times faster', 'Target', 'Met', 'Samples'],
    cases.map(caseRow),
    'Targets are for p95. The product is timed over HTTP with gzip, the baseline as SQL alone.',
    'Where the baseline had fewer samples, the ratio is over the questions that both got.',
    `Answers checked against the baseline: ${checked('equal')} for equal counts and ${checked('superset')} for no smaller ones.`,
    holderSets !== undefined && `The whole sets of institutions were compared for ${holderSets} words.`,
  );
}

function importTable({ loading, copySeconds }: Results): string {
  const rows = KINDS.flatMap((kind): Row[] => {
    if (!loading) return [];
    const { records, seconds, peakMb } = loading.kinds[kind];
    const [rate, target, copy] = [records / seconds, IMPORT_RATES[kind], copySeconds?.[kind]];
    const measured = [records, seconds, rate].map((value) => figure(value));
    const compared = [peakMb, copy, copy && seconds / copy].map((value) => figure(value));
    return [[kind, ...measured, ...(target ? atLeast(rate, target, '') : ['', '']), ...compared]];
  });
  return table(
    'Import',
    [
      'Kind',
      'Records',
      'Seconds',
      'A second',
      'Target',
      'Met',
      'Peak MB',
      'COPY and indexes, s',
      'Times COPY',
    ],
    rows,
    'Each time is that of the whole command, with the start and stop of the database.',
    loading?.reused && 'They come from the earlier run that loaded the kept folder.',
  );
}

function otherRows({
  secondsToHealthy,
  crowd,
  duringImport,
  edits,
  large,
  pageWeight,
  peakMb,
}: Results): Row[] {
  const rows: Row[] = [];
  const limited = (label: string, value: number | undefined, limit: number, unit: string): number =>
    rows.push([label, figure(value, unit), ...atMost(value, limit, unit)]);
  if (secondsToHealthy) rows.push(['From the start until /healthz', figure(secondsToHealthy, ' s')]);
  if (crowd) {
    const { perSecond, times, errors } = crowd;
    rows.push([`${CLIENTS} clients: requests a second`, figure(perSecond), ...atLeast(perSecond, 300, '')]);
    rows.push([`${CLIENTS} clients: p50 / p95`, `${both(times)} ms`]);
    limited(`${CLIENTS} clients: errors`, errors, 0, '');
    limited(`${CLIENTS} clients: peak memory of the API`, crowd.peakMb, MEMORY_MB, ' MB');
  }
  if (duringImport) {
    const { quiet, busy, imported } = duringImport;
    const running = `an import of ${figure(imported.records)} units in ${figure(imported.seconds)} s`;
    rows.push(['Searches alone: p50 / p95', `${both(quiet)} ms`]);
    rows.push([`Searches during ${running}: p50 / p95`, `${both(busy)} ms`]);
    limited('Searches during an import: p95 against alone', busy.p95 / quiet.p95, 2, ' times');
  }
  if (edits) limited(`From an edit until it is found: slowest of ${edits.samples}`, edits.max, 1000, ' ms');
  if (peakMb) limited('Peak memory of the API in the whole run', peakMb, MEMORY_MB, ' MB');
  if (large) {
    const label = `A finding aid of ${figure(large.fileMb)} MB`;
    rows.push([`${label}: ${figure(large.records)} units`, figure(large.seconds, ' s')]);
    limited(`${label}: peak memory of the import`, large.peakMb, MEMORY_MB, ' MB');
  }
  if (pageWeight) {
    limited(
      `Search page: compressed JavaScript in ${pageWeight.scripts} files`,
      pageWeight.scriptKb,
      200,
      ' KB',
    );
    rows.push(['Search page: compressed HTML', figure(pageWeight.htmlKb, ' KB')]);
    rows.push(['Responses are compressed', '', '', verdict(pageWeight.compressed)]);
    rows.push(['Responses answer 304 to their ETag', '', '', verdict(pageWeight.validated)]);
  }
  return rows;
}

export function scaleReport(results: Results): string[] {
  const { scale, crowd, faults } = results;
  const mix = Object.entries(crowd?.mix ?? {}).map(([group, share]) => `${group} ${share}%`);
  const shown = faults.slice(0, SHOWN_FAULTS).map((fault) => `- ${fault}`);
  return [
    `## ${figure(scale * 1e5)} institutions, as many creators, ${figure(scale * 1e6)} descriptions`,
    casesTable(results),
    importTable(results),
    table(
      'Load, edits and size',
      ['Measure', 'Result', 'Target', 'Met'],
      otherRows(results),
      crowd && `The clients never pause. Their mix: ${mix.join(', ')}.`,
    ),
    faults.length > 0 ? `### Faults: ${faults.length}\n\n${shown.join('\n')}` : '',
  ];
}
