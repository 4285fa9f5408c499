import { TOTP } from 'otpauth';

/** What an authenticator app shows now, or some periods of 30 seconds later. */
export const appCode = (key, periods = 0) =>
  new TOTP({ secret: key.replaceAll(' ', '') }).generate({ timestamp: Date.now() + periods * 30_000 });

/** The person, with a second factor. The current code is used up, so their next one is `appCode(key, 1)`. */
export async function enrol(person) {
  const { key } = (await person.call('POST', '/profile/second-factor')).body;
  const firstCode = appCode(key);
  const { body } = await person.call('POST', '/profile/second-factor/confirmation', { code: firstCode });
  return { ...person, key, firstCode, recoveryCodes: body.recoveryCodes };
}
