import { EnrolmentService } from '@metroon/identity';
import { SecretBox, Settings } from '@metroon/platform';
import { caller, signUp } from '../support/accounts';
import { run } from '../support/command';
import { useDirectory } from '../support/directory';
import { appCode, enrol } from '../support/second-factor';

const directory = useDirectory({ env: async () => ({ LOG_LEVEL: 'silent' }) });
const visitor = caller(directory);
const newAdmin = () => signUp(directory, 'admin');
const signIn = ({ email, password }, code?) => visitor('POST', '/session', { email, password, code });
const statusOf = async (answer) => (await answer).status;
const tokenOf = async ({ call }) =>
  caller(directory, {
    authorization: `Bearer ${(await call('POST', '/tokens', { label: 'Script' })).body.secret}`,
  });
const requireIt = ({ call }, required) => statusOf(call('PUT', '/second-factor-requirement', { required }));

beforeEach(() => directory.sql("DELETE FROM setting WHERE key = 'secondFactor'; DELETE FROM rate_limit"));

it('counts only once it is confirmed, ends the other sessions, and stores no secret in the clear', async () => {
  const person = await newAdmin();
  const { uri, key } = (await person.call('POST', '/profile/second-factor')).body;
  expect(new URL(uri).searchParams.get('secret')).toBe(key);
  expect(
    await statusOf(person.call('POST', '/profile/second-factor/confirmation', { code: appCode(key, 5) })),
  ).toBe(401);
  const elsewhere = caller(directory, {
    cookie: (await signIn(person)).headers.get('set-cookie').split(';')[0],
  });

  const enrolled = await enrol(person);
  expect(new Set(enrolled.recoveryCodes).size).toBe(10);
  expect(await statusOf(elsewhere('GET', '/tokens'))).toBe(401);
  expect(await statusOf(person.call('GET', '/tokens'))).toBe(200);
  expect(await statusOf(person.call('POST', '/profile/second-factor'))).toBe(409);
  const stored = JSON.stringify(await directory.sql('SELECT * FROM second_factor'));
  for (const secret of [
    enrolled.key,
    enrolled.recoveryCodes[0],
    enrolled.recoveryCodes[0].replaceAll('-', ''),
  ])
    expect(stored).not.toContain(secret);
});

it('asks for a code after the right password, and takes each code once', async () => {
  const person = await enrol(await newAdmin());
  const asked = await signIn(person);
  expect([asked.status, asked.body.field, asked.headers.get('set-cookie')]).toEqual([401, 'code', null]);
  expect((await signIn({ ...person, password: 'wrong' })).body.field).toBeUndefined();
  expect(await statusOf(signIn(person, person.firstCode))).toBe(401);

  const inArabicDigits = appCode(person.key, 1).replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]);
  for (const code of [
    inArabicDigits,
    person.recoveryCodes[0].toLowerCase().replaceAll('-', ' ').replaceAll('o', '0'),
  ]) {
    const statuses = await Promise.all([1, 2, 3].map(() => statusOf(signIn(person, code))));
    expect(statuses.sort()).toEqual([200, 401, 401]);
  }
  expect((await person.call('GET', '/profile/second-factor')).body.recoveryCodesLeft).toBe(9);
});

it('limits wrong codes across routes', async () => {
  const person = await enrol(await newAdmin());
  for (let tries = 0; tries < 10; tries++)
    expect(
      await statusOf(person.call('POST', '/profile/second-factor/removal', { code: appCode(person.key, 9) })),
    ).toBe(401);
  expect(await statusOf(signIn(person, appCode(person.key, 1)))).toBe(429);
});

it('lets no link change the password or sign in without the code', async () => {
  const person = await enrol(await newAdmin());
  const { link } = (await (await newAdmin()).call('POST', `/accounts/${person.id}/link`)).body;
  const password = 'another long password';
  const accept = (code?) => statusOf(visitor('POST', `/links/${link.split('/').at(-1)}`, { password, code }));
  expect([await accept(), await accept('wrong')]).toEqual([401, 401]);
  expect(await statusOf(signIn(person, person.recoveryCodes[0]))).toBe(200);
  expect(await accept(appCode(person.key, 1))).toBe(200);
  expect((await signIn({ ...person, password })).body.field).toBe('code');
});

it("asks for the code when the first admin's link is given an existing address", async () => {
  const { email, recoveryCodes } = await enrol(await signUp(directory, 'registrar', { countries: ['FR'] }));
  await directory.sql("UPDATE account SET active = false WHERE role = 'admin'");
  const token = (await directory.provider(EnrolmentService).setupPath('en')).split('/').at(-1);
  const accept = (code?) =>
    statusOf(visitor('POST', `/links/${token}`, { email, password: 'another long password', code }));
  expect([await accept(), await accept(recoveryCodes[0])]).toEqual([401, 200]);
});

it('keeps tokens working, but lets none manage a second factor or open a session', async () => {
  const person = await enrol(await newAdmin());
  const script = await tokenOf(person);
  expect(await statusOf(script('GET', '/accounts'))).toBe(200);
  expect(await requireIt({ call: script }, false)).toBe(403);
  expect(await statusOf((await tokenOf(await newAdmin()))('POST', '/profile/second-factor'))).toBe(403);
  const changed = await script('PUT', '/profile/password', {
    current: person.password,
    password: 'another long password',
  });
  expect([changed.status, changed.headers.get('set-cookie')]).toEqual([200, null]);
});

it('leaves only enrolment to the sessions and tokens of those without it, once it is required', async () => {
  const admin = await newAdmin();
  const other = await newAdmin();
  const script = await tokenOf(other);
  expect(await requireIt(admin, true)).toBe(409);
  await enrol(admin);
  expect(await requireIt(admin, true)).toBe(204);

  const reach = () =>
    Promise.all([admin.call, other.call, script].map((call) => statusOf(call('GET', '/accounts'))));
  expect(await reach()).toEqual([200, 403, 403]);
  expect(await requireIt(other, false)).toBe(403);
  expect((await signIn(other)).body.mustEnrol).toBe(true);
  const { recoveryCodes } = await enrol(other);
  expect(await reach()).toEqual([200, 200, 200]);
  await other.call('POST', '/profile/second-factor/removal', { code: recoveryCodes[0] });
  expect(await reach()).toEqual([200, 403, 403]);
});

it('replaces the recovery codes for a code', async () => {
  const person = await enrol(await newAdmin());
  const renew = (code) => person.call('POST', '/profile/second-factor/recovery-codes', { code });
  expect(await statusOf(renew(''))).toBe(401);
  const { recoveryCodes } = (await renew(person.recoveryCodes[0])).body;
  expect(await statusOf(signIn(person, person.recoveryCodes[1]))).toBe(401);
  expect(await statusOf(signIn(person, recoveryCodes[1]))).toBe(200);
});

it("lets an admin reset another's, but not their own", async () => {
  const person = await enrol(await newAdmin());
  const reset = ({ call }) => statusOf(call('DELETE', `/accounts/${person.id}/second-factor`));
  expect([await reset(person), await reset(await newAdmin())]).toEqual([403, 204]);
  expect(await statusOf(person.call('GET', '/tokens'))).toBe(401);
  expect((await signIn(person)).body.account.hasSecondFactor).toBe(false);
});

it('stays shut when the secret key is lost, and opens to a recovery code or the operator', async () => {
  const person = await enrol(await newAdmin());
  const sealedElsewhere = new SecretBox(new Settings({}, directory.folder())).seal(person.key);
  await directory.sql('UPDATE second_factor SET sealed_key = $2 WHERE account_id = $1', [
    person.id,
    sealedElsewhere,
  ]);
  expect(await statusOf(signIn(person))).toBe(401);
  expect((await signIn(person, appCode(person.key, 1))).body).toMatchObject({
    status: 409,
    detail: expect.stringContaining('recovery code'),
  });
  expect(await statusOf(signIn(person, person.recoveryCodes[0]))).toBe(200);
  expect((await person.call('GET', '/profile/second-factor')).body.unreadable).toBe(true);

  const env = { DATABASE_URL: directory.databaseUrl };
  expect(await statusOf(run(['user', 'reset-second-factor', person.email], { env }))).toBe(0);
  expect(await statusOf(signIn(person))).toBe(200);
});

it('is exported without its secrets, and erased with the account', async () => {
  await newAdmin();
  const { id, call } = await enrol(await newAdmin());
  expect((await call('GET', `/accounts/${id}/export`)).body.secondFactor).toEqual([
    { confirmedAt: expect.any(String), recoveryCodesLeft: 10 },
  ]);
  expect(await statusOf(call('DELETE', `/accounts/${id}`))).toBe(204);
  expect(await directory.sql('SELECT FROM second_factor WHERE account_id = $1', [id])).toEqual([]);
});
