import type pg from 'pg';
import { disagreement, holderDisagreement, type BaselineRow } from '../baseline/compare.ts';
import { COMMON_WORD, DESCRIPTION_PROBES, INSTITUTION_PROBES } from '../data/words.ts';
import type { Bench } from './bench.ts';
import { FEWEST_SAMPLES, type Exchange } from './one-client.ts';
import { timesOf, type Times } from './times.ts';

export interface Comparison {
  baseline: Times;
  /** The product's times for the very questions that the baseline got. */
  product: Times;
  checked: Record<'equal' | 'superset', number>;
}

const WARMING = 3;

/** Puts the product's questions to the baseline for as long as a case may take, and compares the answers. */
export async function compareCase(
  bench: Bench,
  database: pg.Client,
  exchanges: Exchange[],
): Promise<Comparison> {
  for (const { question } of exchanges.slice(-WARMING)) await database.query(question.sql ?? '');
  const deadline = performance.now() + bench.seconds * 1000;
  const milliseconds = [];
  const checked = { equal: 0, superset: 0 };
  for (const { question, answer } of exchanges) {
    const began = performance.now();
    if (began > deadline && milliseconds.length >= FEWEST_SAMPLES) break;
    const { rows } = await database.query<BaselineRow>(question.sql ?? '');
    milliseconds.push(performance.now() - began);
    if (!question.agreement) continue;
    checked[question.agreement]++;
    const fault = disagreement(answer, rows, question.agreement);
    if (fault) bench.faults.push(`${decodeURIComponent(question.path)}: ${fault}`);
  }
  const product = timesOf(exchanges.slice(0, milliseconds.length).map(({ answer }) => answer.ms));
  return { baseline: timesOf(milliseconds), product, checked };
}

/** Resolves to the number of words for which the whole sets of institutions were compared. */
export async function compareHolders(bench: Bench, database: pg.Client): Promise<number> {
  const words = [
    COMMON_WORD,
    ...[DESCRIPTION_PROBES, INSTITUTION_PROBES].flatMap((all) => all.filter((_, at) => at % 5 === 0)),
  ];
  for (const q of words) {
    const fault = await holderDisagreement(
      bench.client,
      database,
      { q },
      q === COMMON_WORD ? 'superset' : 'equal',
    );
    if (fault) bench.faults.push(`Institutions for "${q}": ${fault}`);
  }
  return words.length;
}
