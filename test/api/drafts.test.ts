import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
let admin, archivist, id, path, draftPath;

const text = (en) => ({ original: 'en', texts: { en } });
const read = async (at = path) => (await archivist.call('GET', at)).body;
const create = async (kind, record) =>
  (await admin.call('POST', `/desk/records/${kind}`, { record })).body.id;
const draftOf = ({ version, record }, change) => ({
  version,
  base: record,
  record: { ...record, ...change },
});

beforeAll(async () => {
  admin = await signUp(directory, 'admin');
});
beforeEach(async () => {
  id = await create('institution', { country: 'GB', authorisedNames: [{ name: text('Harbour Archive') }] });
  archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  path = `/desk/records/institution/${id}`;
  draftPath = `/desk/drafts/institution/${id}`;
});

describe('a save', () => {
  it('keeps the draft of a unit that it moves', async () => {
    const parentId = await create('description', { holderId: id, title: text('Fonds') });
    const unit = await create('description', { holderId: id, title: text('File') });
    const at = `/desk/records/description/${unit}`;
    const { version, record } = await read(at);
    const draft = draftOf({ version, record }, { title: text('Unsent') });
    expect((await archivist.call('PUT', `/desk/drafts/description/${unit}`, draft)).status).toBe(204);
    await archivist.call('PUT', at, { ...(await read(at)), record: { ...record, parentId } });
    expect(await read(at)).toMatchObject({ record: { parentId }, draft });
  });

  it('deletes a draft that it names or includes, and no later one', async () => {
    const put = async (history, more = {}) =>
      (
        await archivist.call('PUT', draftPath, {
          ...draftOf(await read(), { history: text(history) }),
          ...more,
        })
      ).body;
    const publish = async (history, fromDraft?) => {
      const { version, record } = await read();
      await archivist.call('PUT', path, {
        version,
        record: { ...record, history: text(history) },
        fromDraft,
      });
      return (await read()).draft?.record.history.texts.en;
    };
    const first = await put('First', { follows: null });
    const second = await put('Second', { follows: first.tag });
    expect(await publish('First', first)).toBe('Second');
    expect(await publish('Second, typed on', second)).toBeUndefined();
    await put('Third', { writer: 'tab' });
    expect(await publish('Third, typed on', { writer: 'tab' })).toBeUndefined();
    await put('Fourth');
    expect(await publish('Fourth')).toBeUndefined();
  });

  it.each([
    ['contacts.0.value', { contacts: [{ kind: 'email', value: 'archives at gironde', public: true }] }],
    ['notices.0.to', { notices: [{ closed: true, from: '2026-12-28', to: '2026-01-08' }] }],
    ['position.latitude', { position: { latitude: 449, longitude: 0, origin: 'stated' } }],
    ['lastEntry', { lastEntry: '25:61' }],
    ['openingHours', { openingHours: 'Mo-Fr nine' }],
  ])('refuses a new bad value in %s, and names the field', async (field, part) => {
    const { version, record } = await read();
    const sites = [{ kind: 'visiting', contacts: [], ...part }];
    const { status, body } = await archivist.call('PUT', path, { version, record: { ...record, sites } });
    expect([status, body.field]).toEqual([422, `sites.0.${field}`]);
  });

  it('is not blocked by bad values that were stored before', async () => {
    const site = {
      kind: 'visiting',
      contacts: [{ kind: 'email', value: 'archives at gironde', public: true }],
      notices: [{ closed: true, from: '2026-12-28', to: '2026-01-08' }],
      openingHours: 'Mo-Fr nine',
    };
    await directory.sql(`UPDATE institution SET record = record || $2 WHERE id = $1`, [
      id,
      { sites: [site] },
    ]);
    const { version, record } = await read();
    const { status } = await archivist.call('PUT', path, {
      version,
      record: { ...record, history: text('Old') },
    });
    expect([status, (await read()).record.sites]).toMatchObject([200, [site]]);
  });
});

it('lets only one of two devices replace a draft, and discards none that was not seen', async () => {
  const stored = await read();
  const answers = await Promise.all(
    ['Phone', 'Laptop'].map((history) =>
      archivist.call('PUT', draftPath, { ...draftOf(stored, { history: text(history) }), follows: null }),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 412]);
  const { tag } = (await read()).draft;
  expect(answers.map(({ body }) => body.tag)).toContain(tag);
  expect((await archivist.call('DELETE', `${draftPath}?tag=earlier`)).status).toBe(412);
  expect((await archivist.call('DELETE', `${draftPath}?tag=${tag}`)).status).toBe(204);
  expect((await read()).draft).toBeNull();
});

describe('a returned submission', () => {
  async function returnOver(makeDraft) {
    await admin.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review: true });
    const stored = await read();
    await archivist.call('PUT', path, draftOf(stored, { history: text('Sent') }));
    const { waiting } = await read();
    await archivist.call(
      'PUT',
      draftPath,
      makeDraft(stored, { version: stored.version, record: waiting.record }),
    );
    await admin.call('POST', `/desk/proposals/${waiting.ids[0]}/decision`, { approve: false, comment: 'No' });
    return (await read()).draft;
  }

  it.each([0, 1])('joins a draft begun before (0) or after (1) it was sent: %i', async (start) => {
    const draft = await returnOver((...starts) => draftOf(starts[start], { buildings: text('Unsent') }));
    expect(draft.record).toMatchObject({ history: text('Sent'), buildings: text('Unsent') });
    expect([draft.base.history, draft.returned]).toEqual([undefined, undefined]);
  });

  it('stays beside a draft that has another value in the same field', async () => {
    expect(await returnOver((stored) => draftOf(stored, { history: text('Unsent') }))).toMatchObject({
      record: { history: text('Unsent') },
      returned: { record: { history: text('Sent') } },
    });
  });
});

it.each([false, true])('makes one record of one draft (review: %s)', async (review) => {
  await admin.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review });
  const send = (title) =>
    archivist.call('POST', '/desk/records/description', {
      record: { holderId: id, title: text(title) },
      fromDraft: { id: 'one' },
    });
  const answers = await Promise.all([send('Tolls'), send('Tolls and dues')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  const { created } = await read('/desk/drafts/description?ids=one,other');
  expect(created).toMatchObject([{ draftId: 'one', recordId: answers.find(({ body }) => body.id).body.id }]);
  expect(created[0].submission?.state).toBe(review ? 'open' : undefined);
});
