import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataSet } from '../data/data-set.ts';
import { KINDS, writeFiles, writeLargeFindingAid, type Kind } from '../data/write-files.ts';
import { adminToken, timeImport, type ImportFigures } from '../product/command.ts';
import { progress } from './bench.ts';

export interface Loading {
  kinds: Record<Kind, ImportFigures>;
  /** The figures are those of an earlier run, which loaded the kept folder. */
  reused: boolean;
}

export type LargeImport = ImportFigures & { fileMb: number };

/** Imports the data set, unless the folder has it already. */
export async function load(data: DataSet, dataFolder: string, scratch: string): Promise<Loading> {
  const note = join(dataFolder, 'bench-loading.json');
  if (existsSync(note)) return { kinds: JSON.parse(readFileSync(note, 'utf8')), reused: true };
  if (existsSync(dataFolder)) throw new Error(`${dataFolder} was not loaded to the end. Remove it first.`);
  const files = join(scratch, 'files');
  progress('Writing the files');
  writeFiles(files, data);
  await adminToken(dataFolder);
  const sizes = {
    institutions: data.institutions.length,
    creators: data.creators.length,
    descriptions: data.descriptions,
  };
  const kinds = {} as Loading['kinds'];
  for (const kind of KINDS) {
    progress(`Importing ${sizes[kind]} ${kind}`);
    kinds[kind] = await timeImport(join(files, kind), dataFolder);
    if (kinds[kind].records !== sizes[kind])
      throw new Error(`The import created ${kinds[kind].records} ${kind}.`);
  }
  rmSync(files, { recursive: true });
  writeFileSync(note, JSON.stringify(kinds));
  return { kinds, reused: false };
}

export async function importLarge(data: DataSet, scratch: string): Promise<LargeImport> {
  progress('Importing one large finding aid');
  const [file, dataFolder] = [join(scratch, 'large.xml'), join(scratch, 'large')];
  writeLargeFindingAid(file, data);
  await adminToken(dataFolder);
  const figures = { ...(await timeImport(file, dataFolder)), fileMb: statSync(file).size / 1e6 };
  for (const path of [file, dataFolder]) rmSync(path, { recursive: true });
  return figures;
}
