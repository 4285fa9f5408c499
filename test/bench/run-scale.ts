import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { copyTables, withBaseline } from './baseline/database.ts';
import { makeDataSet } from './data/data-set.ts';
import type { Kind } from './data/write-files.ts';
import { compareCase, compareHolders, type Comparison } from './measures/against-baseline.ts';
import { progress, type Bench } from './measures/bench.ts';
import { measureDuringImport, type DuringImport } from './measures/during-import.ts';
import { measureEdits } from './measures/edits.ts';
import { importLarge, load, type LargeImport, type Loading } from './measures/loading.ts';
import { CLIENTS, measureCrowd, type Crowd } from './measures/many-clients.ts';
import { askInTurn, type Exchange } from './measures/one-client.ts';
import { weighPage, type PageWeight } from './measures/page-weight.ts';
import { timesOf, type Times } from './measures/times.ts';
import { Client } from './product/client.ts';
import { startServer, type Server } from './product/command.ts';
import { findRecords } from './questions/known-records.ts';
import { CASE_GROUPS, type Case } from './questions/question.ts';
import { readingCases } from './questions/reading-cases.ts';
import { searchCases } from './questions/search-cases.ts';

export const PARTS = ['import', 'large', ...CASE_GROUPS, 'clients', 'scripts', 'edits', 'busy'];

export interface Options {
  seed: number;
  samples: number;
  seconds: number;
  only: string[];
  baseline: boolean;
  keep?: string;
}

export type CaseResult = Omit<Case, 'ask'> & { times: Times; comparison?: Comparison };

export interface Results {
  scale: number;
  cases: CaseResult[];
  faults: string[];
  loading?: Loading;
  copySeconds?: Record<Kind, number>;
  large?: LargeImport;
  secondsToHealthy?: number;
  holderSets?: number;
  crowd?: Crowd & { peakMb?: number };
  pageWeight?: PageWeight;
  edits?: Times;
  duringImport?: DuringImport;
  /** The server's, at the end of everything. */
  peakMb?: number;
}

/** The baseline's tables exist only between the product's timed reads and the steps that change the data. */
async function measureServer(
  bench: Bench,
  server: Server,
  options: Options,
  results: Results,
): Promise<void> {
  const wanted = (part: string): boolean => options.only.includes(part);
  const known = await findRecords(bench.client, bench.data);
  const cases = [...searchCases(bench.data), ...readingCases(bench.data, known)];
  const asked = new Map<CaseResult, Exchange[]>();
  for (const one of cases.filter(({ group }) => wanted(group))) {
    const exchanges = await askInTurn(bench, one);
    const result = { ...one, times: timesOf(exchanges.map(({ answer }) => answer.ms)) };
    results.cases.push(result);
    asked.set(result, exchanges);
  }
  if (wanted('clients')) {
    progress(`${CLIENTS} clients`);
    results.crowd = { ...(await measureCrowd(bench, cases)), peakMb: server.peakMb() };
  }
  if (wanted('scripts')) results.pageWeight = await weighPage(bench);
  if (options.baseline && (asked.size > 0 || wanted('import')))
    await withBaseline(bench.dataFolder, async (database) => {
      progress('Baseline: COPY and indexes');
      results.copySeconds = await copyTables(database, bench.data, bench.scratch);
      for (const [result, exchanges] of asked) {
        if (!exchanges[0]?.question.sql) continue;
        progress(`Baseline: ${result.label}`);
        result.comparison = await compareCase(bench, database, exchanges);
      }
      if (wanted('holders')) results.holderSets = await compareHolders(bench, database);
    });
  if (wanted('edits')) {
    progress('Edits');
    results.edits = await measureEdits(bench, known);
  }
  if (wanted('busy')) {
    progress('Searches during an import');
    results.duringImport = await measureDuringImport(bench, cases);
  }
  results.peakMb = server.peakMb();
}

/** A step that fails ends the run as a fault, and leaves the figures that there are by then. */
export async function runScale(scale: number, options: Options): Promise<Results> {
  const results: Results = { scale, cases: [], faults: [] };
  const { seed, samples, seconds, only, keep } = options;
  progress(`Scale ${scale}`);
  const data = makeDataSet(scale, seed);
  const scratch = mkdtempSync(join(tmpdir(), 'metroon-bench-'));
  const dataFolder = resolve(keep ?? scratch, `scale-${scale}-seed-${seed}`);
  try {
    if (only.some((part) => part !== 'large')) {
      results.loading = await load(data, dataFolder, scratch);
      const server = await startServer(dataFolder);
      results.secondsToHealthy = server.secondsToHealthy;
      const client = new Client(server.origin);
      const bench = { data, client, dataFolder, scratch, samples, seconds, faults: results.faults };
      await measureServer(bench, server, options, results).finally(() => (client.close(), server.stop()));
    }
    if (only.includes('large')) results.large = await importLarge(data, scratch);
  } catch (error) {
    results.faults.unshift(`The run ended early: ${(error as Error).stack}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return results;
}
