// `npm run test:faults`. The report goes to standard output, and progress to standard error.
import { Command, InvalidArgumentError, Option } from 'commander';
import { Random } from '../bench/data/random.ts';
import { hasPostgres } from '../support/postgres.ts';
import { Scratch } from '../support/scratch.ts';
import { ImportTrial } from './import-trial.ts';
import { Scenarios } from './scenarios.ts';
import { embeddedStage, externalStage, type Stage } from './stage.ts';

type Round = (scenarios: Scenarios, number: number) => Promise<boolean>;

/** An import begins with an empty directory, so those rounds come before any edit. */
const killDatabase: Round = (one, number) =>
  number <= rounds / 5 ? one.duringImport('database') : one.duringEdits('database');

const PARTS: Record<string, { external: boolean; round: Round; share?: number }> = {
  importer: { external: true, round: (one) => one.duringImport('importer') },
  server: { external: false, round: (one) => one.duringEdits('server') },
  embedded: { external: false, round: killDatabase },
  external: { external: true, round: killDatabase },
  frozen: { external: true, round: (one) => one.duringEdits('freeze'), share: 1 / 5 },
};

function whole(given: string): number {
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

const { rounds, seed, only } = new Command('npm run test:faults --')
  .description(
    'Kills the importer, the server and PostgreSQL within writes. Any fault ends it with status 1.',
  )
  .option('--rounds <number>', 'kills of each', whole, 20)
  .option('--seed <number>', 'of the moments and the edits', whole, 1)
  .addOption(new Option('--only <parts...>').choices(Object.keys(PARTS)).default(Object.keys(PARTS)))
  .parse()
  .opts();

async function onStage<Result>(stage: Stage, work: (stage: Stage) => Promise<Result>): Promise<Result> {
  return work(stage).finally(() => stage.stop?.());
}

async function play(name: string, stage: Stage, trial: ImportTrial): Promise<void> {
  const { round, share = 1 } = PARTS[name];
  const scenarios = new Scenarios(stage, trial, new Random(seed, name), new Random(seed, 'edits'));
  let [landed, missed] = [0, 0];
  try {
    await scenarios.site.start();
    while (landed < rounds * share) {
      if (await round(scenarios, landed + 1)) landed++;
      else if (++missed > 5 + rounds) throw new Error('The writes end before one is caught');
      console.error(`${name}: ${landed} landed, ${missed} missed, ${scenarios.faults.length} faults`);
    }
  } catch (error) {
    scenarios.faults.push(String(error));
  } finally {
    await scenarios.site.server?.stop();
  }
  const { acknowledged, faults, longestMs } = scenarios;
  const seconds = Object.values(longestMs).map((ms) => (ms ? `${(ms / 1000).toFixed(1)} s` : ''));
  const cells = [name, landed, acknowledged.edits, acknowledged.files, faults.length, ...seconds];
  console.log(`| ${cells.join(' | ')} |`);
  for (const fault of faults) console.error(`${name}: ${fault}`);
  if (faults.length === 0) return;
  console.error(scenarios.site.server?.output.stderr.match(/^.*"level":"error".*$/gm)?.join('\n') ?? '');
  process.exitCode = 1;
}

if (!hasPostgres) throw new Error("The fault tests need Debian's postgresql-15.");
const scratch = new Scratch();
try {
  const trialOn = await onStage(await externalStage(), (stage) => ImportTrial.measure(stage, scratch));
  console.log(
    '| Part | Within a write | Edits acknowledged | Files reported | Faults | Slowest answer | Slowest recovery |',
  );
  console.log(`|${' --- |'.repeat(7)}`);
  for (const name of only) {
    const stage = PARTS[name].external ? await externalStage() : embeddedStage(scratch);
    await onStage(stage, () => play(name, stage, trialOn(stage)));
  }
} finally {
  scratch.remove();
}
