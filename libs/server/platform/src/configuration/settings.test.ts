import { Settings } from './settings';

it.each([
  ['PUBLIC_URL', 'https://example.org/archives'],
  ['TRUSTED_PROXIES', '10.0.0.0/33'],
  ['TRUSTED_PROXIES', '0.0.0.0/0'],
  ['SMTP_URL', 'mail.example.org'],
  ['MAIL_FROM', 'The registry'],
  ['OIDC_ISSUER', 'http://login.example.org'],
  ['STREET_TILES', 'yes'],
  ['GEOCODER_URL', 'nominatim'],
  ['HARVEST_MAX_MEGABYTES', '501'],
  ['LOG_LEVEL', 'loud'],
  ['REQUESTS_PER_MINUTE', '-1'],
  ['SHUTDOWN_SECONDS', 'soon'],
])('refuses %s=%s', (name, value) => {
  expect(() => new Settings({ [name]: value })).toThrow(
    expect.objectContaining({ key: 'usage.setting', values: expect.objectContaining({ name }) }),
  );
});

it('keeps a password out of its refusal', () => {
  expect(() => new Settings({ SMTP_URL: 'imap://me:hunter2@example.org' })).toThrow('imap://…@example.org');
});

it('reads proxies by name, address and range', () => {
  const TRUSTED_PROXIES = 'loopback, 10.0.0.0/8 fd00::7,192.168.0.0/255.255.0.0';
  expect(new Settings({ TRUSTED_PROXIES }).trustedProxies).toBe(
    'loopback,10.0.0.0/8,fd00::7,192.168.0.0/255.255.0.0',
  );
});
