import { showText, textIn } from '@metroon/language';
import { excerpt, institutionData, type JsonLdNode, type Wording } from '@metroon/linked';
import { mainSite, type InstitutionView } from '@metroon/model';

/** For search engines and link previews. */
export function describeInstitution(
  { institution, countryNames }: { institution: InstitutionView; countryNames: Record<string, string> },
  lang: string,
): string {
  const prose = institution.holdings ?? institution.history;
  const city = mainSite(institution.sites)?.city;
  const facts = [
    institution.name.text,
    city && showText(city, lang).text,
    countryNames[institution.country ?? ''],
  ];
  return excerpt(prose ? showText(prose, lang).text : facts.filter(Boolean).join(', '));
}

export function structuredInstitution(view: InstitutionView, wording: Wording): JsonLdNode {
  return institutionData(
    {
      kind: 'institution',
      id: view.id,
      record: view,
      types: view.typeLabels.map(({ value, label }) => ({
        code: value,
        name: textIn(label.lang, label.text),
      })),
      related: view.related.map((tie) => ({ ...tie, id: tie.url?.split('/').at(-1) })),
      fonds: [],
      authorityId: view.authorityRecord?.id,
      hours: view.sites.map((_site, index) => view.visits.find(({ site }) => site === index)),
    },
    wording,
  );
}
