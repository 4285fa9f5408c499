import { textIn } from '@metroon/language';
import { nextRevision, RecordStore } from '@metroon/store';
import fc from 'fast-check';
import { TreePublisher } from '../../../libs/server/store/src/publishing/tree-publisher';
import { c, creator, ead } from '../../support/ead';
import { directory, load } from './directory';

const PROVENANCE = { author: 'test', source: 'test' };
const rows = () => directory.sql('SELECT * FROM published_description ORDER BY id');

/** Resolves to the number of rows of descriptions that saving it read. */
async function edit(title, change) {
  const store = directory.provider(RecordStore);
  const [{ id }] = await directory.sql(`SELECT id FROM description WHERE record#>>'{title,texts,en}' = $1`, [
    title,
  ]);
  const stored = await store.get('description', id);
  const revision = nextRevision({ ...stored, record: { ...stored.record, ...change } }, 'publish');
  return store.transaction(async (manager) => {
    const read = async () =>
      (
        await manager.query(
          `SELECT sum(seq_tup_read + idx_tup_fetch)::integer FROM pg_stat_xact_user_tables WHERE relname LIKE '%description'`,
        )
      )[0].sum;
    const before = await read();
    await store.save(manager, { kind: 'description', revisions: [revision] }, PROVENANCE);
    return (await read()) - before;
  });
}

describe('a finding aid too large to keep in memory', () => {
  const files = (from) =>
    Array.from({ length: 2100 }, (_, index) => c({ title: `Café ${from + index}`, code: String(index) }));
  const large = (...last) =>
    ead(
      { code: 'H' },
      c({ title: 'Letters', code: 'L' }, ...files(0)),
      c({ title: 'Maps', code: 'M', date: '1850' }, ...files(5000), ...last),
    );

  it('is imported, known again, revised and edited like any other', async () => {
    const log = c({ title: 'Log 🌊', code: '9999', did: creator('Quay family') });
    expect(await load(large(c({ title: 'Lost', code: 'X' }), log))).toMatchObject({ created: 4205 });
    expect(await load(large(c({ title: 'Lost', code: 'X' }), log))).toMatchObject({ unchanged: 4205 });
    expect(await load(large(log, c({ title: 'Deeds' })))).toMatchObject({ created: 1, unchanged: 4204 });
    expect(await directory.units({ q: 'lost' })).toEqual([]);
    expect(await directory.units({ q: 'log' })).toMatchObject([
      { title: { text: 'Log 🌊' }, localCode: 'H/M/9999', creatorLinks: [{ id: expect.any(String) }] },
    ]);

    expect(await edit('Maps', { title: textIn('en', 'Charts') })).toBeLessThan(50);
    expect(await edit('Deeds', { identifier: '7', dates: [] })).toBeLessThan(50);
    expect(await directory.units({ q: 'charts' })).toMatchObject([{ childCount: 2102 }]);
    expect(await directory.units({ q: 'deeds' })).toMatchObject([{ localCode: 'H/M/7' }]);
  });
});

describe('an edit of one unit', () => {
  const changes = Object.entries({
    identifier: ['1', 'B', undefined],
    dates: [[], [{ text: 'undated' }], [{ text: '1900', from: '1900', to: '1900' }]],
    creators: [[], [{ name: textIn('en', 'Anon'), authorityId: 'anon' }]],
    position: [-5, 5],
    internal: [true],
    container: ['Box 1'],
  }).flatMap(([key, values]) => values.map((value) => ({ internal: undefined, [key]: value })));

  it('publishes just what publishing its whole tree would', async () => {
    await load(
      ead({}, c({ title: 'Maps', code: '1' }, c({ title: 'Coast', code: '2' })), c({ title: 'Deeds' })),
    );
    const [{ root_id: root }] = await rows();
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('Harbour papers', 'Maps', 'Coast', 'Deeds'),
        fc.constantFrom(...changes),
        async (title, change) => {
          // No two siblings may share a position.
          await edit(title, change.position ? { position: change.position * title.length } : change);
          const shown = await rows();
          await directory
            .provider(RecordStore)
            .transaction((manager) =>
              directory.provider(TreePublisher).publish(manager, new Set([root]), []),
            );
          expect(await rows()).toEqual(shown);
        },
      ),
      { seed: 3, numRuns: 80 },
    );
  });
});
