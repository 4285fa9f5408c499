import { join } from 'node:path';
import type { Fonds } from '../data/holdings.ts';
import { Random } from '../data/random.ts';
import { writeFindingAids } from '../data/write-files.ts';
import { timeImport, type ImportFigures } from '../product/command.ts';
import type { Case } from '../questions/question.ts';
import type { Bench } from './bench.ts';
import { timesOf, type Times } from './times.ts';

export interface DuringImport {
  quiet: Times;
  busy: Times;
  imported: ImportFigures;
}

const ADDED_SHARE = 0.03;

/** Finding aids like the loaded ones. Their codes are new at every run, so a kept directory imports them too. */
function newFindingAids({ data }: Bench): Fonds[] {
  const run = Date.now().toString(36).toUpperCase();
  const added = [];
  let left = Math.max(2000, data.descriptions * ADDED_SHARE);
  for (const fonds of data.fonds.filter(({ size, wide }) => size > 1 && !wide)) {
    added.push({ ...fonds, code: `${run}-${fonds.code}`, unprobed: true });
    if ((left -= fonds.size) <= 0) break;
  }
  return added;
}

/** Searches by one client, first with nothing else going on and then for as long as an import runs. */
export async function measureDuringImport(bench: Bench, cases: Case[]): Promise<DuringImport> {
  const folder = join(bench.scratch, 'added');
  writeFindingAids(folder, bench.data.seed, newFindingAids(bench));
  const searches = cases.filter(({ group }) => group === 'search' || group === 'holders');
  const random = new Random(bench.data.seed, 'during an import');
  const searchWhile = async (goesOn: () => boolean): Promise<Times> => {
    const milliseconds = [];
    while (goesOn()) {
      const { path } = random.weighted(searches).ask(random);
      const { status, ms } = await bench.client.send(path);
      if (status !== 200) bench.faults.push(`Around an import: ${status} for ${path}`);
      milliseconds.push(ms);
    }
    return timesOf(milliseconds);
  };
  const deadline = performance.now() + bench.seconds * 1000;
  const quiet = await searchWhile(() => performance.now() < deadline);
  let importing = true;
  const [imported, busy] = await Promise.all([
    timeImport(folder, bench.dataFolder).finally(() => (importing = false)),
    searchWhile(() => importing),
  ]);
  return { quiet, busy, imported };
}
