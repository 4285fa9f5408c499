import { showText } from '@metroon/language';
import { toPlainText, type DescriptionView, type Mention, type Page } from '@metroon/model';
import { excerpt } from '../record/excerpt';

/** A unit as a schema.org `ArchiveComponent`. */
export function descriptionData(
  unit: DescriptionView,
  { lang, origin }: Pick<Page, 'lang' | 'origin'>,
): { name: string; description?: string } & Record<string, unknown> {
  const thing = (type: string, { name, url }: Mention): object => ({
    '@type': type,
    name: name.text,
    url: url ? origin + url : undefined,
  });
  const [parent, { from, to }] = [unit.ancestors.at(-1), unit.years];
  return {
    '@context': 'https://schema.org',
    '@type': parent ? 'ArchiveComponent' : ['Collection', 'ArchiveComponent'],
    '@id': `${origin}/descriptions/${unit.id}`,
    url: origin + unit.url,
    name: unit.title.text,
    description: unit.scopeAndContent && excerpt(toPlainText(showText(unit.scopeAndContent, lang).text)),
    identifier: unit.referenceCode ?? undefined,
    temporalCoverage: (from ?? to) === null ? undefined : `${from ?? '..'}/${to ?? '..'}`,
    holdingArchive: unit.holder ? thing('ArchiveOrganization', unit.holder) : undefined,
    isPartOf: parent && thing('ArchiveComponent', parent),
    creator: unit.creatorLinks.map((creator, index) =>
      thing(unit.creators[index]?.entityType === 'person' ? 'Person' : 'Organization', creator),
    ),
  };
}
