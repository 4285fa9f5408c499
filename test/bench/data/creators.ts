import { LANGUAGES, type Language } from './languages.ts';
import type { Random } from './random.ts';
import { phrase, properName, prose } from './words.ts';

export interface Creator {
  index: number;
  identifier: string;
  language: Language;
  entityType: 'Person' | 'Corporate body' | 'Family';
  name: string;
  dates: string;
  history?: string;
}

/** No two have one name, since a list of fonds names its creators by that alone. */
export function makeCreators(random: Random, count: number): Creator[] {
  const byName = new Map<string, Creator>();
  while (byName.size < count) {
    const language = random.weighted(LANGUAGES);
    const entityType = random.favour(['Person', 'Corporate body', 'Family'] as const, 0.5);
    const [first, second] = [properName(random, language), properName(random, language)];
    const name = {
      Person: `${first}, ${second}`,
      'Corporate body': `${phrase(random, language, random.int(2, 4))} ${first}`,
      Family: `${first}-${second}`,
    }[entityType];
    const key = name.normalize('NFD').toLowerCase().replace(/\P{L}/gu, '');
    if (byName.has(key)) continue;
    const born = 1960 - random.zipf(400, 60);
    byName.set(key, {
      index: byName.size,
      identifier: `CRE${String(byName.size).padStart(7, '0')}`,
      language,
      entityType,
      name,
      dates: `${born}-${born + random.int(25, 64)}`,
      history: random.chance(0.5) ? prose(random, language, 50) : undefined,
    });
  }
  return [...byName.values()];
}
