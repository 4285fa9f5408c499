import { Random } from '../data/random.ts';
import type { Case } from '../questions/question.ts';
import type { Bench } from './bench.ts';
import { newQuestion } from './one-client.ts';
import { timesOf, type Times } from './times.ts';

export interface Crowd {
  perSecond: number;
  errors: number;
  times: Times;
  /** The percentage of each group of cases. */
  mix: Record<string, number>;
}

export const CLIENTS = 32;

/** Each client sends its next request as soon as it has an answer. */
export async function measureCrowd(bench: Bench, cases: Case[]): Promise<Crowd> {
  const random = new Random(bench.data.seed, 'crowd');
  const asked = new Set<string>();
  const milliseconds: number[] = [];
  const errors: string[] = [];
  const began = performance.now();
  const visit = async (): Promise<void> => {
    while (performance.now() < began + bench.seconds * 1000) {
      const { path } = newQuestion(random.weighted(cases), random, asked);
      const { status, ms } = await bench.client.send(path);
      if (status === 200) milliseconds.push(ms);
      else errors.push(`${status} for ${path}`);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, visit));
  const perSecond = milliseconds.length / ((performance.now() - began) / 1000);
  if (errors[0]) bench.faults.push(`${CLIENTS} clients: ${errors.length} errors, such as ${errors[0]}`);
  const mix: Crowd['mix'] = {};
  for (const { group, weight } of cases) mix[group] = (mix[group] ?? 0) + weight;
  return { perSecond, errors: errors.length, times: timesOf(milliseconds), mix };
}
