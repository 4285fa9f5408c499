import { inferLanguage } from '@metroon/formats';
import { languageOfCountry, textIn } from '@metroon/language';
import { emptyInstitution, toRichText, type Institution, type Site, type Suggestion } from '@metroon/model';
import { isCountryCode } from '@metroon/places';
import { badParameter } from '@metroon/platform';

/**
 * The institution that a visitor reports as missing. It has no identifier until it is approved. People tend to give
 * its name in the language of its country, and to describe its holdings in that of the form.
 */
export async function proposedInstitution(
  { institution, country, city, website, message }: Extract<Suggestion, { type: 'missing' }>,
  formLang: string,
): Promise<Institution> {
  if (!isCountryCode(country)) throw badParameter('country');
  const localLang = languageOfCountry(country);
  const lang = await inferLanguage(institution, [localLang, formLang]);
  const site: Site = {
    kind: 'visiting',
    city: city ? textIn(lang, city) : undefined,
    contacts: website ? [{ kind: 'website', value: website, public: true }] : [],
  };
  return {
    ...emptyInstitution(textIn(lang, institution)),
    country,
    inferredLanguage: lang,
    sites: city || website ? [site] : [],
    holdings: message
      ? textIn(await inferLanguage(message, [formLang, lang]), toRichText(message))
      : undefined,
  } as Institution;
}
