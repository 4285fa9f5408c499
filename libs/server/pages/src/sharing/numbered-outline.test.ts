import { contentsOf, numberedOutline, placesAbove } from './numbered-outline';

const children = (parentId, count) =>
  Array.from({ length: count }, (_, at) => ({ id: `${parentId}/${at}`, parentId }));

it('numbers only what lies below the unit, each before its children', () => {
  const outline = [...children('top', 2), ...children('top/0', 2), ...children('top/0/0', 1)];
  const numbers = (id) => numberedOutline(outline, id).map(({ number }) => number);
  expect([numbers('top'), numbers('top/0'), numbers('top/1')]).toEqual([
    ['1', '1.1', '1.1.1', '1.2', '2'],
    ['1', '1.1', '2'],
    [],
  ]);
});

it('keeps the numbers of a very deep tree short', () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => ({ id: `${at + 1}`, parentId: `${at}` }));
  const last = numberedOutline(chain, '0').at(-1);
  expect([last.number, last.part, placesAbove(last).length]).toEqual([
    '1.1.1.1.1.1.1.1.1.1.1.1…1 (20000)',
    10,
    19_999,
  ]);
});

it('lists fewer levels in the contents of a wide tree, and none for a flat list', () => {
  const series = children('top', 20);
  const files = series.flatMap(({ id }) => children(id, 20));
  const listed = (...levels) => contentsOf(numberedOutline(levels.flat(), 'top')).length;
  expect([
    listed(series),
    listed(series, files, children(files[0].id, 1)),
    listed(series, files, ...files.map(({ id }) => children(id, 1))),
  ]).toEqual([0, 21, 20]);
});
