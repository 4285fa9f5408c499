import { emptyAuthority, emptyDescription, emptyInstitution } from '@metroon/model';
import { newId, RecordStore, WriteLock } from '@metroon/store';
import { DataSource } from 'typeorm';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
const PROVENANCE = { author: 'test', source: 'test' };
const name = { original: 'en', texts: { en: 'Harbour Board' } };
const RECORDS = {
  institution: (id) => ({ ...emptyInstitution(name), identifier: id }),
  description: (id) => ({ ...emptyDescription('en'), title: name, rootId: id, parentId: null, position: 0 }),
  authority: (id) => ({ ...emptyAuthority(name), identifier: id }),
};

beforeEach(() => directory.empty());

describe.each(Object.keys(RECORDS))('saving the kind %s', (kind) => {
  const revision = (fields = {}, id = newId()) => ({
    id,
    version: 1,
    action: 'publish',
    sample: false,
    record: { ...RECORDS[kind](id), ...fields },
  });
  const save = (manager, revisions, options?) =>
    directory.provider(RecordStore).save(manager, { kind, revisions }, PROVENANCE, options);
  const locked = (work) => directory.provider(WriteLock).hold(directory.provider(DataSource).manager, work);
  const published = async () => (await directory.sql(`SELECT id FROM published_${kind}`)).map(({ id }) => id);

  it('fails without the write lock, also on a connection that has let go of it', async () => {
    const dataSource = directory.provider(DataSource);
    await expect(save(dataSource.manager, [revision()])).rejects.toThrow('WriteLock');
    await expect(dataSource.transaction((manager) => save(manager, [revision()]))).rejects.toThrow(
      'WriteLock',
    );
    const runner = dataSource.createQueryRunner();
    await directory.provider(WriteLock).hold(runner.manager, async () => undefined);
    await expect(save(runner.manager, [revision()]).finally(() => runner.release())).rejects.toThrow(
      'WriteLock',
    );
    expect(await directory.sql('SELECT FROM revision')).toEqual([]);
  });

  it('stores nothing if one revision is invalid', async () => {
    const saving = locked((manager) => save(manager, [revision(), revision({ identifier: '' })]));
    await expect(saving).rejects.toMatchObject({ key: 'import.invalid' });
    expect(await published()).toEqual([]);
  });

  it('leaves out only the invalid ones for a caller that asks to hear of them', async () => {
    const good = revision();
    const bad = revision({ identifier: '' });
    const heard = [];
    await locked((manager) => save(manager, [bad, good], { onInvalid: (...fault) => heard.push(fault) }));
    expect(heard).toEqual([[bad.id, expect.stringMatching(/^identifier: /)]]);
    expect(await published()).toEqual([good.id]);
  });
});
