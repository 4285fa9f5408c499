import { signUp } from '../support/accounts';
import { until } from '../support/command';
import { useDirectory } from '../support/directory';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: async () => ({ ...(await smtp.env()), LOG_LEVEL: 'silent' }) });
let admin;

const failed = async () => (await admin.call('GET', '/desk/failed-jobs')).body;

/** Sends an invitation whose last attempt the mail server refuses. */
async function failInvitation(email) {
  const { total } = await failed();
  smtp.refusals = Infinity;
  await admin.call('POST', '/accounts', { email, role: 'admin' });
  await until(async () => {
    await directory.sql('UPDATE job SET attempts = 16, run_at = now() WHERE attempts = 1');
    return (await failed()).total > total;
  });
  smtp.refusals = 0;
  return (await failed()).items[0];
}

beforeEach(async () => {
  await directory.empty();
  admin = await signUp(directory, 'admin');
});

it('keeps a mail that has failed for good, says why without its secret link, and sends it on request', async () => {
  const job = await failInvitation('new@example.org');
  expect(job).toEqual({
    id: expect.any(String),
    name: 'mail',
    recipient: 'new@example.org',
    subject: expect.stringContaining('invitation'),
    failedAt: expect.any(String),
    error: expect.stringContaining('451 Busy'),
  });
  const metrics = await directory.text('/metrics');
  expect(metrics).toContain('metroon_jobs_failed{name="mail"} 1');
  expect(metrics).toContain('metroon_jobs{name="mail"} 0');

  expect((await admin.call('POST', `/desk/failed-jobs/${job.id}/retry`)).status).toBe(204);
  expect((await smtp.mailTo('new@example.org')).text).toContain('/desk/welcome/');
  expect((await failed()).total).toBe(0);
  expect((await admin.call('POST', `/desk/failed-jobs/${job.id}/retry`)).status).toBe(404);
});

it('runs no failed job by itself, and retries all but a discarded one', async () => {
  const discarded = await failInvitation('first@example.org');
  await failInvitation('second@example.org');
  await directory.sql(`UPDATE job SET run_at = now() - interval '1 day'`);
  await admin.call('POST', '/accounts', { email: 'later@example.org', role: 'admin' });
  await smtp.mailTo('later@example.org');
  expect(smtp.inbox).toEqual([]);

  expect((await admin.call('DELETE', `/desk/failed-jobs/${discarded.id}`)).status).toBe(204);
  expect((await admin.call('DELETE', '/desk/failed-jobs/none')).status).toBe(400);
  await admin.call('POST', '/desk/failed-jobs/retry');
  await smtp.mailTo('second@example.org');
  await until(async () => (await directory.sql('SELECT FROM job')).length === 0);
  expect(smtp.inbox).toEqual([]);
});
