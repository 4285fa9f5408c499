import { showText, valuesOf } from '@metroon/language';
import { allNamesOf, distinct, toPlainText, type AuthorityView, type Page } from '@metroon/model';
import { excerpt } from '../record/excerpt';

/** schema.org has no type for a family, and takes it for an organisation. */
export function authorityData(
  authority: AuthorityView,
  { lang, origin }: Pick<Page, 'lang' | 'origin'>,
): { name: string; description?: string } & Record<string, unknown> {
  const { id, name, history, entityType, datesOfExistence: dates } = authority;
  const isPerson = entityType === 'person';
  return {
    '@context': 'https://schema.org',
    '@type': isPerson ? 'Person' : entityType ? 'Organization' : 'Thing',
    '@id': `${origin}/authorities/${id}`,
    url: origin + authority.url,
    name: name.text,
    alternateName: distinct(allNamesOf(authority).flatMap(valuesOf)).filter((other) => other !== name.text),
    identifier: authority.identifier,
    description: history && excerpt(toPlainText(showText(history, lang).text)),
    ...(entityType &&
      (isPerson
        ? { birthDate: dates?.from, deathDate: dates?.to }
        : { foundingDate: dates?.from, dissolutionDate: dates?.to })),
    sameAs: authority.outsideLinks.map(({ url }) => url),
  };
}
