import { existsSync, readFileSync } from 'node:fs';

/** Prints one of the launcher's messages in the user's language. The program and its i18next are out of reach here. */
export function tell(key, values = {}) {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const [lang] = /^[a-z]*/.exec(LC_ALL || LC_MESSAGES || LANG || '');
  const text = [lang || 'en', 'en']
    .map((tag) => new URL(`../locales/${tag}/operations.json`, import.meta.url))
    .filter((file) => existsSync(file))
    .map((file) => JSON.parse(readFileSync(file, 'utf8')).launcher?.[key])
    .find(Boolean);
  console.error(text.replace(/{{(\w+)}}/g, (_, name) => values[name]));
}
