import type { ReactElement } from 'react';
import { usePage } from '../page/page-context';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
/** The browser names these regions too, but they are not countries. */
const NOT_COUNTRIES = new Set(['EU', 'EZ', 'UN', 'QO', 'XA', 'XB', 'ZZ']);

const cache = new Map<string, ReactElement[]>();

function optionsOf(type: 'language' | 'region', lang: string): ReactElement[] {
  const names = new Intl.DisplayNames([lang, 'en'], { type, fallback: 'none' });
  const prefix = type === 'region' ? 'und-' : '';
  return PAIRS.map((pair) => (type === 'region' ? pair.toUpperCase() : pair))
    .filter(
      (code) => !NOT_COUNTRIES.has(code) && Intl.getCanonicalLocales(prefix + code)[0] === prefix + code,
    )
    .map((code) => ({ code, name: names.of(code) ?? '' }))
    .filter(({ name }) => name)
    .sort((a, b) => a.name.localeCompare(b.name, lang))
    .map(({ code, name }) => (
      <option key={code} value={code}>
        {name}
      </option>
    ));
}

/** Every language or country that has a two-letter code, by its name. */
export function CodeOptions({ type }: { type: 'language' | 'region' }): ReactElement {
  const { lang } = usePage();
  if (!cache.has(type + lang)) cache.set(type + lang, optionsOf(type, lang));
  return <>{cache.get(type + lang)}</>;
}
