import { simpleParser } from 'mailparser';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';

/** A mail server on loopback. Give `env` to `useDirectory`. It turns away as many messages as `refusals` says, and answers 550 to an address that begins with `unknown`. */
export function useSmtp() {
  const smtp = {
    inbox: [],
    refusals: 0,
    async env() {
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      return { SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}` };
    },
    /** Waits for the next message to an address, and takes it from the inbox. */
    async mailTo(address) {
      for (let tries = 0; tries < 600; tries++, await sleep(50)) {
        const index = smtp.inbox.findIndex(({ to }) => to.text === address);
        if (index >= 0) return smtp.inbox.splice(index, 1)[0];
      }
      throw new Error(`No mail came to ${address}`);
    },
  };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _session, done) =>
      done(
        address.startsWith('unknown')
          ? Object.assign(new Error('No such user'), { responseCode: 550 })
          : undefined,
      ),
    async onData(stream, _session, done) {
      const mail = await simpleParser(stream);
      if (smtp.refusals > 0 && smtp.refusals--)
        return done(Object.assign(new Error('Busy'), { responseCode: 451 }));
      smtp.inbox.push(mail);
      done();
    },
  });
  beforeEach(() => void (smtp.inbox.length = 0));
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return smtp;
}
