// `npm run bench`. The report goes to standard output, and progress to standard error.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { growthReport } from './report/growth-report.ts';
import { scaleReport } from './report/scale-report.ts';
import { PARTS, runScale, type Options, type Results } from './run-scale.ts';

function positive(given: string): number {
  if (Number(given) > 0) return Number(given);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function parts(given: string): string[] {
  if (given.split(',').every((part) => PARTS.includes(part))) return given.split(',');
  throw new InvalidArgumentError(`The parts are ${PARTS.join(', ')}.`);
}

const options = new Command('npm run bench --')
  .description('A wrong answer or an error ends it with status 1. A missed target is only reported.')
  .option(
    '--scale <numbers>',
    '1 is full size; two give the growth',
    (given) => given.split(',').map(positive),
    [0.1, 1],
  )
  .option('--only <parts>', 'separated by commas', parts, PARTS)
  .option('--keep <folder>', 'keep the loaded data there and use it again; the part "busy" adds 3% to it')
  .option('--no-baseline', 'neither time the baseline nor check the answers')
  .option('--samples <number>', 'requests of each kind', positive, 300)
  .option(
    '--seconds <number>',
    'the most for one kind of request, and the time of the many clients',
    positive,
    15,
  )
  .option('--seed <number>', 'of the data and the questions', positive, 1)
  .option('--json <file>', 'also write every figure and fault there')
  .parse()
  .opts<Options & { scale: number[]; json?: string }>();

const memory = `${Math.round(totalmem() / 2 ** 30)} GB of memory`;
const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, ${type()}, Node ${process.versions.node}`;
const command = ['npm run bench', ...(process.argv[2] ? ['--', ...process.argv.slice(2)] : [])].join(' ');
const print = (...blocks: string[]): void => console.log(`${blocks.filter(Boolean).join('\n\n')}\n`);

print(`\`${command}\` on ${hardware}. The clients, the server and PostgreSQL share the machine.`);
const runs: Results[] = [];
for (const scale of options.scale) {
  const results = await runScale(scale, options);
  const smaller = runs.at(-1);
  runs.push(results);
  print(...scaleReport(results), smaller ? growthReport(smaller, results) : '');
  if (options.json) writeFileSync(options.json, JSON.stringify({ command, hardware, runs }, null, 2));
  if (results.faults.length > 0) process.exitCode = 1;
}
