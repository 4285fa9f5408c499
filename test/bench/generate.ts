// Writes the benchmark's files without measuring anything.
import { join } from 'node:path';
import { Command } from 'commander';
import { makeDataSet } from './data/data-set.ts';
import { writeFiles, writeLargeFindingAid } from './data/write-files.ts';

const { scale, seed, out, large } = new Command('generate')
  .requiredOption('--out <folder>', 'where to write institutions/, creators/ and descriptions/')
  .option('--scale <number>', '1 is 100,000 institutions and 1,000,000 descriptions', Number, 0.1)
  .option('--seed <number>', 'the same seed gives the same files', Number, 1)
  .option('--large', 'also write large.xml, a finding aid of 200 MB times the scale')
  .parse()
  .opts<{ scale: number; seed: number; out: string; large?: true }>();

const data = makeDataSet(scale, seed);
writeFiles(out, data);
if (large) writeLargeFindingAid(join(out, 'large.xml'), data);
