import { addDays, readHours, Timetable } from '@metroon/hours';
import { readGrid, writeGrid } from '@metroon/model';
import { parse } from 'csv-parse/sync';
import { corpusFile, describeWithCorpus } from '../support/corpus';

function yearOf(expression) {
  const timetable = new Timetable({ expression, timeZone: 'UTC', country: 'FR' });
  return Array.from({ length: 366 }, (_, days) => {
    const day = timetable.day(addDays('2028-01-01', days));
    // Only the minutes at which the state changes, since one stretch may come in pieces.
    const stateAt = (at) => day.find(({ from, to }) => from <= at && at < to)?.state;
    const edges = new Set(day.flatMap(({ from, to }) => [from, to]));
    return [...edges]
      .filter((at) => stateAt(at) !== stateAt(at - 1))
      .map((at) => `${at} ${stateAt(at)}`)
      .join();
  });
}

describeWithCorpus('the weekly grid', () => {
  it('shows nearly all the French opening times that are read, and keeps their meaning', () => {
    const rows = parse(corpusFile('institutions/fr__data_annuaire_prepared.csv'), { columns: true });
    const read = rows.flatMap((row) => readHours(row.Horaires_d_ouverture, 'fr').expression ?? []);
    const shown = read.filter(readGrid);
    process.stderr.write(`French schedules that the grid shows: ${shown.length} of ${read.length}.\n`);
    expect(shown.length / read.length).toBeGreaterThanOrEqual(0.995);
    for (const text of new Set(shown))
      expect([text, yearOf(writeGrid(readGrid(text)))]).toEqual([text, yearOf(text)]);
  });
});
