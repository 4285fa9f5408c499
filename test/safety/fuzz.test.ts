import { readDates, readNormalDates } from '@metroon/dates';
import { checkSchedule, readClosures, readHours, Timetable } from '@metroon/hours';
import { newId } from '@metroon/store';
import crypto from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { Random } from '../bench/data/random';
import { useDirectory } from '../support/directory';
import { exportAll } from '../support/exchange';
import { importCapped } from './capped';
import { mutate, mutateXml, WORDS } from './mutate';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** A longer run multiplies every count by this. */
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

/** The inputs that make `parse` throw or hang. Only a script can be stopped in the middle of a regular expression. */
function failures(inputs, parse) {
  const script = new Script('globalThis.fuzzed()');
  return inputs.flatMap((input) => {
    try {
      globalThis.fuzzed = () => parse(input);
      script.runInThisContext({ timeout: 20_000 });
      return [];
    } catch (error) {
      return `${JSON.stringify(input).slice(0, 300)}: ${error.stack}`;
    }
  });
}

function mutants(name, seeds, count) {
  const random = new Random(SEED, name);
  return Array.from({ length: count * SCALE }, () => mutate(random, random.pick(seeds), WORDS));
}
const cellsOf = (path) =>
  readFileSync(path, 'utf8')
    .split(/[\t\n]/)
    .filter((cell) => cell.length > 8);

it('tells a crash', () =>
  expect(failures(['{'], JSON.parse)).toEqual([expect.stringContaining('SyntaxError')]));

it('reads any date', () => {
  const runs = ['1', '1-', '1,', ' ', '(', 'a.', 'A1', 'XIX-', 'May ', '1900,', 's d ', '1 BC ', 'bulk '].map(
    (unit) => unit.repeat(50_000),
  );
  const inputs = [...runs, ...mutants('dates', cellsOf('libs/dates/src/cases.tsv'), 4000)];
  expect(failures(inputs, (text) => [readDates(text), readNormalDates(text)])).toEqual([]);
});

it('reads any hours, and evaluates every schedule that it accepts', () => {
  const schedules = [
    'Mo-Fr 09:00-12:00,14:00-17:00; Sa[1,-1] 10:00-13:00; PH off',
    'week 01-10/2 Mo 22:00-03:00; 2030 Dec 24-2031 Jan 02 off',
    'Jul 15-Aug 31 Tu 09:00+ || "by appointment"; easter -2 days off',
  ];
  let evaluated = 0;
  const evaluate = (expression) => {
    if (!expression || checkSchedule(expression)) return;
    evaluated++;
    new Timetable({ expression, timeZone: 'Europe/Athens', country: 'GR', closures: [] }).nextChange(
      new Date('2030-03-30T23:30Z'),
    );
  };
  const prose = mutants('prose', cellsOf('test/api/hours-cases.tsv'), 1500);
  expect(
    failures(prose, (text) =>
      [readHours(text, 'en'), readClosures(text, 'fr')].forEach(({ expression }) => evaluate(expression)),
    ),
  ).toEqual([]);
  expect(failures(mutants('schedules', schedules, 3000), evaluate)).toEqual([]);
  expect(evaluated).toBeGreaterThan(200);
});

describe('files', () => {
  const directory = useDirectory();
  const CELLS = /[^,"\n|:{}[\]]+|[,"\n|]/g;
  const FORMATS = ['eag', 'ead2002', 'ead3', 'eac2010', 'eac2', 'csv', 'atom-csv', 'geojson', 'jsonld'];

  /** A few records of a list, so that a run has time for many. */
  function shortened(random, name, content) {
    if (name.endsWith('.xml')) return content;
    if (name.endsWith('.csv')) {
      const [header, ...rows] = content.split(/(?<=\n)(?=(?:[^"]*"[^"]*")*[^"]*$)/);
      return header + rows.splice(random.int(0, Math.max(0, rows.length - 3)), 3).join('');
    }
    return JSON.stringify(JSON.parse(content), (key, value) =>
      key === 'features' || key === '@graph' ? [random.pick(value)] : value,
    );
  }

  /** Ids order an export and appear in it, and a seed must always make the same files. */
  async function loadWithSeededIds() {
    const [random, real] = [new Random(SEED, 'ids'), crypto.randomFillSync];
    let isSeeded = false;
    crypto.randomFillSync = (bytes) => ((isSeeded = true), bytes.set(bytes.map(() => random.int(0, 255))));
    syncBuiltinESMExports();
    while (!isSeeded) newId();
    await directory.loadSample().finally(() => {
      crypto.randomFillSync = real;
      syncBuiltinESMExports();
    });
  }

  const steady = (text) =>
    text
      .replaceAll(directory.origin, 'https://example.org')
      .replaceAll(new Date().toISOString().slice(0, 10), '2020-01-01')
      .replace(/T\d\d:\d\d:[\d.]+/g, 'T00:00:00');

  it('are imported or refused with a reason, and what was imported can be shown and exported', async () => {
    await loadWithSeededIds();
    const [folder, random] = [directory.folder(), new Random(SEED, 'files')];
    for (const format of FORMATS) {
      const files = Object.entries((await exportAll(directory, format)).files)
        .map(([name, bytes]) => [name, steady(bytes.toString())])
        .sort();
      for (let index = 0; index < 20 * SCALE; index++) {
        const [name, whole] = random.pick(files);
        const content = shortened(random, name, whole);
        const mutant =
          index % 10 === 0
            ? mutate(random, content, WORDS)
            : name.endsWith('.xml')
              ? mutateXml(random, content)
              : mutate(random, content, name.endsWith('.csv') ? CELLS : /(?<=")[^",:]+(?=")|[\d.]{4,}/g, 12);
        writeFileSync(join(folder, `${format}-${index}`), mutant);
      }
    }
    await directory.empty();
    const { problems, ...counts } = await importCapped(directory, [folder]);
    // The importer reports a reader's own crash as an unreadable file, and a mapping's as an invalid record.
    expect(
      problems.filter(({ message }) =>
        /cannot be read: \w*Error|record is not valid|database refused/.test(message),
      ),
    ).toEqual([]);
    for (const kind of ['institutions', 'descriptions', 'authorities']) {
      expect(counts[kind].created).toBeGreaterThan(15);
      const broken = [];
      for (const { url } of (await directory.get(`/api/v1/${kind}?limit=${Math.min(200, 40 * SCALE)}`))
        .items) {
        const page = await directory.fetch(url);
        if (!(await page.text()) || !page.ok) broken.push(url);
      }
      expect(broken).toEqual([]);
    }
    for (const format of FORMATS)
      expect(Object.keys((await exportAll(directory, format)).files)).not.toEqual([]);
  });
});
