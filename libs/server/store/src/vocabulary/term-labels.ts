import { overlayText, remembering, showText, UNDETERMINED, type Text } from '@metroon/language';
import type { FacetName, Term } from '@metroon/model';
import { countryName, isCountryCode } from '@metroon/places';

export type Labeller = (value: string) => Term;

const countryTerms = remembering((reader): Labeller => {
  const [lang = 'en'] = Intl.DisplayNames.supportedLocalesOf(reader);
  return remembering((code) => ({
    value: code,
    label: { text: isCountryCode(code) ? countryName(code, lang) : code, lang },
  }));
});

export const countryTerm = (code: string, reader: string): Term => countryTerms(reader)(code);

/** The labels of the facets' values, as they were at one time. */
export class TermLabels {
  constructor(
    private readonly builtInTypes: Map<string, Text>,
    private readonly stored: Partial<Record<FacetName, Map<string, Text>>>,
  ) {}

  of(facet: FacetName, lang: string): Labeller {
    if (facet === 'country') return countryTerms(lang);
    return (value) => {
      const builtIn = facet === 'type' ? this.builtInTypes.get(value) : undefined;
      const own = this.stored[facet]?.get(value);
      const label = own && builtIn ? overlayText(builtIn, own) : (own ?? builtIn);
      return { value, label: label ? showText(label, lang) : { text: value, lang: UNDETERMINED } };
    };
  }
}
