import { signUp, visitAs } from '../support/accounts';
import { sees, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { dropNextAnswer } from '../support/lost-answer';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const directory = useDirectory({ env: smtp.env });
const visit = useBrowser(directory);

it('shows that the reminders went out when the answer is lost', async () => {
  await directory.import(
    'identifier,culture,name,country,email\nFR-1,fr,Archives du Port,FR,port@example.org\n',
  );
  const registrar = await signUp(directory, 'registrar', { countries: ['FR'] });
  const page = await visitAs(visit, registrar, '/en/desk/todo');
  await page.getByRole('link', { name: 'Unconfirmed for a year' }).click();
  await page.getByRole('button', { name: 'Preview the reminders' }).click();
  await dropNextAnswer(page, /desk\/reminders\?digest/);
  await page.getByRole('button', { name: 'Send the reminders' }).click();
  await sees(page, /due for one: 0/);
  await sees(page, /Emails of the last 30 days/);
  expect((await smtp.mailTo('port@example.org')).subject).toContain('Archives du Port');
});
