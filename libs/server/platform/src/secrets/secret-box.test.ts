import { Logger } from '@nestjs/common';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Settings } from '../configuration/settings';
import { SecretBox } from './secret-box';

const scratch = mkdtempSync(join(tmpdir(), 'metroon-secrets-'));
afterAll(() => rmSync(scratch, { recursive: true }));
const boxIn = (folder, env = {}) => new SecretBox(new Settings(env, join(scratch, folder)));
const SECRET_KEY = 'a secret of at least thirty-two characters';

it('makes a private key file on first use, with which any process opens what was sealed', () => {
  const sealed = boxIn('first').seal('κλειδί 42');
  expect(boxIn('first').seal('κλειδί 42')).not.toBe(sealed);
  expect(boxIn('first').open(sealed)).toBe('κλειδί 42');
  expect(readdirSync(join(scratch, 'first'))).toEqual(['secret.key']);
  expect(statSync(join(scratch, 'first/secret.key')).mode & 0o777).toBe(0o600);
});

it('opens nothing that was altered, or sealed with another secret', () => {
  const sealed = boxIn('own').seal('key');
  expect(boxIn('other').open(sealed)).toBeUndefined();
  expect(boxIn('other', { SECRET_KEY }).open(sealed)).toBeUndefined();
  for (const text of [sealed.slice(0, -4), sealed.slice(0, 12), 'key', ''])
    expect(boxIn('own').open(text)).toBeUndefined();
});

it('prefers SECRET_KEY, which may be the content of the file, and still opens what the file sealed', () => {
  const byFile = boxIn('moved').seal('old');
  const box = boxIn('moved', { SECRET_KEY });
  expect(box.open(byFile)).toBe('old');
  expect(boxIn('elsewhere', { SECRET_KEY }).open(box.seal('new'))).toBe('new');
  const copied = readFileSync(join(scratch, 'moved/secret.key'), 'utf8');
  expect(boxIn('elsewhere', { SECRET_KEY: copied }).open(byFile)).toBe('old');
});

it('refuses a short secret without printing it, and seals nothing where it can keep no secret', () => {
  expect(() => boxIn('short', { SECRET_KEY: 'hunter2' })).toThrow(/^(?!.*hunter2).*SECRET_KEY/);
  writeFileSync(join(scratch, 'a-file'), '');
  Logger.overrideLogger(false);
  expect(() => boxIn('a-file').seal('key')).toThrow('noSecret');
});
