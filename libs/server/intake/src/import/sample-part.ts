import type { Reading } from '@metroon/formats';
import type { FileContext, ImportOptions } from './import-options';

/** The files of one import must share their options, which are the key to what they remember of one another. */
const sampleOptions = new WeakMap<ImportOptions, ImportOptions>();

function partOf(reading: Reading, isSample: boolean): Reading {
  const isIn = ({ sample = false }: { sample?: boolean }): boolean => sample === isSample;
  return {
    ...reading,
    entries: reading.entries.filter(isIn),
    authorities: reading.authorities.filter(isIn),
    findingAids: reading.findingAids.filter(isIn),
    deletions: isSample ? [] : reading.deletions,
  };
}

export function countSamples(reading: Reading): number {
  const { entries, authorities, findingAids } = partOf(reading, true);
  return entries.length + authorities.length + findingAids.length;
}

/**
 * The parts of a file to store, each with its context. Records that are marked as sample data are stored as
 * the sample is, so they replace no real record. They come last, so that they give way to the file's real ones too.
 */
export function splitOffSample(context: FileContext, reading: Reading): [FileContext, Reading][] {
  if (countSamples(reading) === 0) return [[context, reading]];
  const options = sampleOptions.get(context.options) ?? { ...context.options, sample: true };
  sampleOptions.set(context.options, options);
  return [
    [context, partOf(reading, false)],
    [{ ...context, options }, partOf(reading, true)],
  ];
}
