import { compact } from '@metroon/language';
import { ISDIAH_ELEMENTS } from '@metroon/model';
import { Lexicon } from './lexicon';
import { Locales, NAMESPACES } from './locales';

const locales = new Locales('locales');

const flat = (catalogue, prefix = '') =>
  Object.entries(catalogue).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
  );
const strings = (tag, namespace) => new Map(flat(locales.read(tag, namespace)));
const placeholders = (text) => [...new Set(text.match(/{{\w+/g))].filter((name) => name !== '{{count').sort();

it('ships nine languages', () => {
  expect(locales.languages).toEqual(
    expect.arrayContaining(['en', 'fr', 'el', 'mk', 'es', 'it', 'de', 'pt', 'ar']),
  );
});

describe.each(locales.languages)('%s', (tag) => {
  it.each(NAMESPACES)('has every key of %s, with its placeholders and plural forms', (namespace) => {
    const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions();
    const wanted = [...strings('en', namespace)].flatMap(([key, text]) => {
      if (key.endsWith('_one')) return [];
      const keys = key.endsWith('_other')
        ? pluralCategories.map((form) => key.replace(/other$/, form))
        : [key];
      return keys.map((name) => [name, placeholders(text)]);
    });
    const given = [...strings(tag, namespace)]
      .filter(([, text]) => text.trim())
      .map(([key, text]) => [key, placeholders(text)]);
    // i18next lets any language word zero in its own way.
    const required = given.filter(([key]) => !key.endsWith('_zero') || pluralCategories.includes('zero'));
    expect(Object.fromEntries(required)).toEqual(Object.fromEntries(wanted));
  });

  it('gives no header a meaning that another language contradicts', () => {
    const lexicon = new Lexicon(locales);
    const lost = Object.entries(locales.read(tag, 'import').columns).flatMap(([field, words]) =>
      words.filter((word) => compact(word) && lexicon.meaning('columns', word).code !== field),
    );
    expect(lost).toEqual([]);
  });
});

it('labels every element of ISDIAH', () => {
  expect(Object.keys(locales.read('en', 'standards').isdiah)).toEqual(ISDIAH_ELEMENTS.map(({ key }) => key));
});
