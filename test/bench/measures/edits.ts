import { setTimeout as pause } from 'node:timers/promises';
import { Random } from '../data/random.ts';
import { address, parse } from '../product/client.ts';
import { adminToken } from '../product/command.ts';
import { RESOURCES, type KnownRecords } from '../questions/known-records.ts';
import type { Bench } from './bench.ts';
import { timesOf, type Times } from './times.ts';

const EDITS_OF_A_KIND = 7;
const PATIENCE_MS = 10_000;

/** Adds a new word to a record's name, and times from the answer until a search finds it. The name is then put back. */
export async function measureEdits(bench: Bench, known: KnownRecords): Promise<Times> {
  const { client, faults } = bench;
  // A kept directory may remember the words of earlier runs.
  const random = new Random(bench.data.seed, `edits at ${Date.now()}`);
  const authorization = `Bearer ${await adminToken(bench.dataFolder)}`;
  const rename = async (path: string, change: (name: string) => string): Promise<void> => {
    const before = await client.send(path);
    const record = parse<Record<string, { text: string }>>(before);
    const field = path.includes('descriptions') ? 'title' : 'name';
    const body = { ...record, [field]: { ...record[field], text: change(record[field]?.text ?? '') } };
    const headers = {
      authorization,
      'content-type': 'application/json',
      'if-match': before.headers.etag ?? '',
    };
    const { status } = await client.send(path, headers, 'PUT', JSON.stringify(body));
    if (status !== 200) throw new Error(`PUT ${path} answered ${status}`);
  };
  const milliseconds = [];
  for (const resource of RESOURCES) {
    for (let edit = 0; edit < EDITS_OF_A_KIND; edit++) {
      const id = random.pick(known[resource]);
      const q = Array.from({ length: 6 }, () => random.pick([...'bdglmnrt']) + random.pick([...'aeo'])).join(
        '',
      );
      const isFound = async (): Promise<boolean> =>
        (await client.list(address(`/api/v1/${resource}`, { q }))).items.some((item) => item.id === id);
      await rename(`/api/v1/${resource}/${id}`, (name) => `${name} ${q}`);
      const began = performance.now();
      while (!(await isFound()) && performance.now() - began < PATIENCE_MS) await pause(5);
      milliseconds.push(performance.now() - began);
      if (!(await isFound())) faults.push(`An edit of ${resource}/${id} was not found`);
      await rename(`/api/v1/${resource}/${id}`, (name) => name.replace(` ${q}`, ''));
    }
  }
  return timesOf(milliseconds);
}
