import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Random } from '../bench/data/random.ts';
import { run, start } from '../support/command.ts';
import { c, creator, ead } from '../support/ead.ts';
import { sqlAt } from '../support/postgres.ts';
import { csv, type Scratch } from '../support/scratch.ts';
import type { Moment } from './catch-write.ts';
import type { Stage } from './stage.ts';

const TABLES = ['institution', 'description', 'authority'].flatMap((kind) => [kind, `published_${kind}`]);
TABLES.push('revision', 'record_key', 'search_entry', 'institution_index', 'term', 'item', 'creator_holder');
/** Times, running numbers and digests of ids differ from one import to the next. */
const INCIDENTAL = '{created_at,revised_at,changed_at,first_published_at,change,import_run_id,digest}';
/** A fonds has a key that is a digest of its holder's id, so its keys are only counted. */
const incidentalIn = (table: string): string =>
  table === 'record_key'
    ? `CASE WHEN record_id IN (SELECT id FROM description) THEN $1::text[] || '{key}' ELSE $1 END`
    : '$1::text[]';

const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** New institutions, new creators, a finding aid that names both, and additions to the institutions. */
function writeFiles(scratch: Scratch): string[] {
  const list = (column: string) => [
    ['identifier', 'culture', 'name', 'country', 'latitude', 'longitude', column],
    ...numbers(60).map((n) => [`GB-${n}`, 'en', `Archive ${n}`, 'GB', 52, -n / 100, `Text ${n}`]),
  ];
  const creators = [
    ['descriptionIdentifier', 'culture', 'typeOfEntity', 'authorizedFormOfName'],
    ...numbers(60).map((n) => [`P-${n}`, 'en', 'Person', `Pilot ${n}`]),
  ];
  const series = numbers(10).map((n) =>
    c(
      { title: `Series ${n}`, did: creator(`Pilot ${n}`, `P-${n}`) },
      ...numbers(21).map((file) => c({ title: `File ${n}.${file}`, date: String(1800 + file) })),
    ),
  );
  return [
    scratch.file(csv(list('history')), '1-institutions.csv'),
    scratch.file(csv(creators), '2-creators.csv'),
    scratch.file(ead({}, ...series), '3-finding-aid.xml'),
    scratch.file(csv(list('buildings')), '4-changes.csv'),
  ];
}

/** A digest of every row that an import writes, with each random id replaced by its record's name. */
async function contentsOf(url: string): Promise<string> {
  const named = await sqlAt(
    url,
    `SELECT record_id, coalesce(record#>>'{title,texts,en}', record#>>'{authorisedNames,0,name,texts,en}') AS name
     FROM revision WHERE version = 1`,
  );
  const names = new Map(named.map(({ record_id, name }) => [record_id, name]));
  const all = TABLES.map(
    (table) => `SELECT '${table}' || (to_jsonb(one) - ${incidentalIn(table)})::text AS row FROM ${table} one`,
  );
  const rows = (await sqlAt(url, all.join(' UNION ALL '), [INCIDENTAL])).map(({ row }) =>
    row.replace(/\b[0-9a-z]{12}\b/g, (word) => names.get(word) ?? word),
  );
  return createHash('sha256').update(rows.sort().join('\n')).digest('hex');
}

async function empty(url: string): Promise<void> {
  await sqlAt(url, `TRUNCATE ${TABLES.join()}, import_run CASCADE`);
}

/** Interrupts one import again and again, and compares what is left with undisturbed imports. */
export class ImportTrial {
  private readonly stage: Stage;
  private readonly files: string[];
  /** Of an empty directory, and after each file. */
  private readonly undisturbed: string[];

  constructor(stage: Stage, files: string[], undisturbed: string[]) {
    [this.stage, this.files, this.undisturbed] = [stage, files, undisturbed];
  }

  static async measure(stage: Stage, scratch: Scratch): Promise<(other: Stage) => ImportTrial> {
    const files = writeFiles(scratch);
    const undisturbed = [createHash('sha256').digest('hex')];
    for (const file of files) {
      const { status, stdout, stderr } = await run(['import', file], stage.options);
      if (status !== 0) throw new Error(stdout + stderr);
      undisturbed.push(await contentsOf(stage.url()));
    }
    if (new Set(undisturbed).size <= files.length) throw new Error('A file changed nothing');
    return (other) => new ImportTrial(other, files, undisturbed);
  }

  /** Starts the import on an empty directory, and chooses a moment within one of its files. */
  async begin(random: Random) {
    await empty(this.stage.url());
    const importer = start(['import', ...this.files], this.stage.options);
    const reported = () =>
      this.files.filter((file) => importer.output.stdout.includes(basename(file))).length;
    const after = random.int(0, this.files.length - 1);
    const moment: Moment = {
      table: random.pick(['revision', 'record_key', 'search_entry']),
      isDue: () => reported() >= after,
      isOver: () => importer.child.exitCode !== null,
    };
    return { ...importer, moment, reported };
  }

  /** The files that were reported are there, the next is whole or absent, and a second run completes the rest. */
  async check(reported: number): Promise<string[]> {
    const url = this.stage.url();
    const stored = this.undisturbed.indexOf(await contentsOf(url));
    const again = await run(['import', ...this.files], this.stage.options);
    return [
      stored < 0 && 'a file is half imported',
      stored >= 0 && stored < reported && `${reported} files were reported, and ${stored} are there`,
      again.status !== 0 && `the second import failed: ${again.stderr}`,
      (await contentsOf(url)) !== this.undisturbed.at(-1) &&
        'the second import differs from an undisturbed one',
    ].filter(Boolean);
  }
}
