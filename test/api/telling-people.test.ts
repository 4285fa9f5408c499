import { makeWorld, text } from '../access/world';
import { caller } from '../support/accounts';
import { until } from '../support/command';
import { useDirectory } from '../support/directory';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: async () => ({ ...(await smtp.env()), LOG_LEVEL: 'silent' }) });

let world;
const get = async (person, path) => (await person.call('GET', path)).body;
const mailsHandled = () =>
  until(async () => (await directory.sql('SELECT FROM job WHERE failed_at IS NULL')).length === 0);
beforeEach(async () => {
  world = await makeWorld(directory);
});
afterEach(mailsHandled);

async function claim(email, recordId, reader = world.registrar) {
  await world.visitor.call('POST', '/suggestions', { type: 'claim', recordId, email, message: 'Mine' });
  return (await get(reader, '/desk/proposals')).items.at(-1);
}
const decide = ({ id }, approve, comment) =>
  world.registrar.call('POST', `/desk/proposals/${id}/decision`, { approve, comment });
const deactivate = ({ id }, institutionId) =>
  world.admin.call('PUT', `/accounts/${id}`, {
    role: 'archivist',
    institutionIds: [institutionId],
    active: false,
  });
const accountOf = async (email) =>
  (await get(world.registrar, '/accounts')).items.find((one) => one.email === email);
const invite = (email, institutionId) =>
  world.registrar.call('POST', '/accounts', { email, role: 'archivist', institutionIds: [institutionId] });
const confirmationIn = ({ text }) => `/confirmations/${/\/desk\/confirm\/(\S+)/.exec(text)[1]}`;

describe('a deactivated archivist', () => {
  it('comes back through a claim with that institution alone, and without the old password', async () => {
    const { email, password } = world.archivist;
    await deactivate(world.archivist, world.institutionId);
    const proposal = await claim(email, world.neighbourId);
    expect(proposal.existingAccount).toMatchObject({
      active: false,
      mayInvite: true,
      institutions: [{ id: world.institutionId }],
    });
    await decide(proposal, true, 'Welcome back');
    expect(await accountOf(email)).toMatchObject({
      active: true,
      accepted: false,
      institutionIds: [world.neighbourId],
    });
    expect((await caller(directory)('POST', '/session', { email, password })).status).toBe(401);
    expect((await smtp.mailTo(email)).text).toMatch(/Valley Archive.*Welcome back.*\/desk\/welcome\//s);
  });

  it('comes back through an invitation with that institution alone', async () => {
    await deactivate(world.archivist, world.institutionId);
    expect((await invite(world.archivist.email, world.neighbourId)).body.account.institutionIds).toEqual([
      world.neighbourId,
    ]);
  });

  it('of another country is neither described to a registrar nor reactivated by one', async () => {
    await deactivate(world.archivist, world.foreignId);
    const proposal = await claim(world.archivist.email, world.neighbourId);
    expect(proposal.existingAccount).toEqual({
      active: false,
      accepted: true,
      institutions: [],
      mayInvite: false,
    });
    expect((await decide(proposal, true, '')).status).toBe(403);
  });
});

describe('a mail', () => {
  it('tells an existing account of its approved claim, with the comment and the name of the directory', async () => {
    await world.admin.call('PUT', '/site', {
      name: text('Archives of Armor'),
      about: null,
      languages: ['en'],
    });
    await decide(await claim(world.archivist.email, world.neighbourId), true, 'Checked by phone');
    const mail = await smtp.mailTo(world.archivist.email);
    expect(mail.subject).toBe('[Archives of Armor] Approved: Valley Archive');
    expect(mail.from.value[0].name).toBe('Archives of Armor');
    expect(mail.text).toContain('Checked by phone');
    expect(mail.text).toContain(`Archives of Armor\n${directory.origin}`);
  });

  it('about a returned change leads to the decided ones', async () => {
    await world.registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
    await world.edit(
      world.archivist,
      'institution',
      world.institutionId,
      (record) => (record.history = text('New')),
    );
    await decide((await get(world.registrar, '/desk/proposals')).items[0], false, 'No source');
    expect((await smtp.mailTo(world.archivist.email)).text).toContain('/en/desk/queue?state=closed');
  });

  it('that is refused with 550 shows as failed beside its invitation, also once its job is discarded', async () => {
    await invite('unknown@example.org', world.institutionId);
    await invite('new@example.org', world.institutionId);
    await mailsHandled();
    expect((await accountOf('new@example.org')).mail.state).toBe('sent');
    expect((await accountOf('unknown@example.org')).mail).toMatchObject({
      state: 'failed',
      error: expect.stringContaining('550'),
    });
    await world.admin.call(
      'DELETE',
      `/desk/failed-jobs/${(await get(world.admin, '/desk/failed-jobs')).items[0].id}`,
    );
    expect((await accountOf('unknown@example.org')).mail.state).toBe('failed');
  });
});

describe('reminders', () => {
  const list = (email) =>
    directory.import(`identifier,culture,name,country,email\nFR-3,fr,Archives du Moulin,FR,${email}\n`);

  it('are previewed, sent once, and sent again only where they failed', async () => {
    await list('unknown@example.org');
    const preview = await get(world.registrar, '/desk/reminders/preview');
    expect(preview).toMatchObject({ total: 3, mails: 3, unmailed: 0 });
    expect(preview.items.flatMap(({ addresses }) => addresses)).toContain('unknown@example.org');
    expect(preview.texts.find(({ lang }) => lang === 'fr').subject).toContain('Archives du Moulin');
    expect(await directory.sql('SELECT FROM job UNION ALL SELECT FROM link')).toEqual([]);

    const clicks = await Promise.all(
      [1, 2].map(() => world.registrar.call('POST', `/desk/reminders?digest=${preview.digest}`)),
    );
    expect(clicks.map(({ status }) => status).sort()).toEqual([200, 412]);
    await mailsHandled();
    expect(smtp.inbox).toHaveLength(2);
    expect(await get(world.registrar, '/desk/reminders')).toMatchObject({
      due: 1,
      mails: { waiting: 0, sent: 2, failed: 1 },
      failures: [{ name: { text: 'Archives du Moulin' }, error: expect.stringContaining('550') }],
    });
    expect((await get(world.foreignRegistrar, '/desk/reminders')).failures).toEqual([]);

    await world.edit(
      world.registrar,
      'institution',
      (await directory.record('Moulin')).id,
      ({ sites }) => (sites[0].contacts[0].value = 'moulin@example.org'),
    );
    expect((await world.registrar.call('POST', '/desk/reminders')).body.mailed).toBe(1);
    await mailsHandled();
    expect(await get(world.registrar, '/desk/reminders')).toMatchObject({
      due: 0,
      mails: { sent: 3, failed: 0 },
    });
    expect((await get(world.admin, '/desk/failed-jobs')).total).toBe(0);
  });

  it('lead to the kept entry after a merge', async () => {
    await world.registrar.call('POST', '/desk/reminders');
    const path = confirmationIn(await smtp.mailTo(world.neighbour.email));
    const [kept, merged] = [world.institutionId, world.neighbourId].map((id) => ({ id, version: 1 }));
    await world.registrar.call('POST', '/desk/merges', { kind: 'institution', kept, merged });
    expect(await get(world.visitor, path)).toMatchObject({ id: kept.id, wasMerged: true });
    expect((await world.visitor.call('POST', path)).status).toBe(204);
    expect((await directory.record('Harbour')).confirmedOn).toBeDefined();
  });
});

it('says whom undoing an import affects, and explains it to them afterwards', async () => {
  await world.registrar.call('POST', '/desk/reminders');
  const link = confirmationIn(await smtp.mailTo(world.neighbour.email));
  const dependants = {
    archivists: [{ email: world.neighbour.email, institution: { text: 'Valley Archive' } }],
    reminders: 1,
  };
  expect(await get(world.registrar, `/desk/institutions/${world.neighbourId}/dependants`)).toMatchObject(
    dependants,
  );
  const undo = `/desk/imports/${(await get(world.admin, '/desk/imports')).items[0].id}/undo`;
  expect(await get(world.admin, undo)).toMatchObject({ removed: 2, dependants });
  expect((await world.registrar.call('GET', undo)).status).toBe(403);

  await world.admin.call('POST', undo);
  expect(await get(world.visitor, link)).toMatchObject({
    status: 410,
    detail: expect.stringContaining('removed'),
  });
  expect((await get(world.neighbour, '/session')).account.removedInstitutions).toMatchObject([
    { id: world.neighbourId },
  ]);
  expect(await accountOf(world.neighbour.email)).toMatchObject({ institutions: [] });
  expect((await invite('new@example.org', world.neighbourId)).status).toBe(409);
});

it('takes back "Not a duplicate"', async () => {
  const twin = () =>
    world.create('institution', {
      authorisedNames: [{ name: text('Abbey Library') }],
      country: 'FR',
      sites: [{ kind: 'visiting', city: text('Nantes'), contacts: [] }],
    });
  const ids = [await twin(), await twin()];
  const totals = async (person) => [
    (await get(person, '/desk/duplicates')).total,
    (await get(person, '/desk/distinct-pairs')).total,
  ];
  await world.registrar.call('POST', '/desk/distinct-pairs', { kind: 'institution', ids });
  expect(await totals(world.registrar)).toEqual([0, 1]);
  expect(await totals(world.foreignRegistrar)).toEqual([0, 0]);
  await world.registrar.call('DELETE', `/desk/distinct-pairs/institution/${ids[1]}/${ids[0]}`);
  expect(await totals(world.registrar)).toEqual([1, 0]);
});
