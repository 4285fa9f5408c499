import { Locales } from '@metroon/locales';
import { messageOf } from './problem-rows';

const locales = new Locales('locales');
const keys = Object.entries(locales.catalogue('en', 'messages').import).flatMap(([name, text]) =>
  /--\w/.test(text) ? `import.${name}` : [],
);

it.each(locales.languages)('names no option of the command line in %s', (lang) => {
  const shown = keys.map((key) => messageOf({ key }, locales.translator(lang)));
  expect(shown.filter((message) => /--\w|[a-z]\.[a-z]{4}/.test(message))).toEqual([]);
});

it('names the control instead', () => {
  expect(messageOf({ key: 'import.noHolder' }, locales.translator('en'))).toMatch(
    /again with “Holder of the finding aids”\.$/,
  );
});
