import { signUp } from '../support/accounts';
import { run, until } from '../support/command';
import { useDirectory } from '../support/directory';
import { enrol } from '../support/second-factor';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
let mailEnv;
const directory = useDirectory({ env: async () => (mailEnv = await smtp.env()) });
const nextText = async ({ email }) => (await smtp.mailTo(email)).text;

it('tells the owner of a set-up, of new recovery codes and of turning it off', async () => {
  const person = await enrol(await signUp(directory, 'admin'));
  const enrolled = await nextText(person);
  expect(enrolled).toContain('An authenticator app has been set up');
  expect(enrolled).toContain(`${directory.origin}/en/desk/account`);

  const { body } = await person.call('POST', '/profile/second-factor/recovery-codes', {
    code: person.recoveryCodes[0],
  });
  expect(await nextText(person)).toContain('New recovery codes');
  await person.call('POST', '/profile/second-factor/removal', { code: body.recoveryCodes[0] });
  expect(await nextText(person)).toContain('turned off');
});

it("tells the owner of an admin's reset once, in their own language", async () => {
  const admin = await signUp(directory, 'admin');
  const person = await enrol(await signUp(directory, 'admin', { lang: 'fr' }));
  await nextText(person);
  await admin.call('DELETE', `/accounts/${person.id}/second-factor`);
  await admin.call('DELETE', `/accounts/${person.id}/second-factor`);
  expect(await nextText(person)).toContain('Un administrateur a réinitialisé');
  await until(async () => (await directory.sql('SELECT FROM job')).length === 0);
  expect(smtp.inbox).toEqual([]);
});

it('tells the owner of a reset by command, or tells the operator that it cannot', async () => {
  const person = await enrol(await signUp(directory, 'admin'));
  await nextText(person);
  const reset = (env) =>
    run(['user', 'reset-second-factor', person.email], {
      env: { DATABASE_URL: directory.databaseUrl, ...env },
    });
  expect((await reset(mailEnv)).stderr).not.toContain('SMTP_URL');
  expect(await nextText(person)).toContain('An administrator has reset');
  expect((await reset({})).stderr).toContain('SMTP_URL is not set');
});
