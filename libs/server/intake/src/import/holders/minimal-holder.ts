import { exportedHolder, type HolderHint } from '@metroon/formats';
import { compact, textIn } from '@metroon/language';
import {
  distinct,
  emptyInstitution,
  MINTED,
  type HolderSigns,
  type Institution,
  type Site,
} from '@metroon/model';
import { countryOfPostalCode, locate, townCentre, type Gazetteer } from '@metroon/places';
import { institutionIdentifier } from '@metroon/store';
import { mergeIdentifiers } from '../merging/merge-identifiers';
import { spellings } from './holder-signs';

/** The address that a finding aid gives its holder. Its last lines may be anything, so they are dropped until a town is found. */
export function addressOf(
  gazetteer: Gazetteer,
  { address = [] }: HolderHint,
  lang: string,
  country: string | undefined,
): Pick<Institution, 'country' | 'sites'> {
  if (address.length === 0) return { country, sites: [] };
  const site: Site = { kind: 'visiting', street: textIn(lang, address.join(', ')), contacts: [] };
  for (let lines = address.length; lines > 0; lines--) {
    const located = locate(gazetteer, {
      towns: [],
      regions: [],
      addresses: [address.slice(0, lines).join(', ')],
      country: country ?? countryOfPostalCode(address.join(', ')),
    });
    if (located.outcome !== 'found') continue;
    const city = textIn(lang, located.reading?.town ?? located.town.name);
    return {
      country: country ?? located.town.country,
      sites: [{ ...site, city, position: townCentre(located.town) }],
    };
  }
  return { country, sites: [site] };
}

/** The record of a holder that only a finding aid tells of. Undefined if it names no holder at all. */
export function minimalHolder(
  id: string,
  hint: HolderHint & Pick<HolderSigns, 'likelyCountry'>,
  lang: string,
  gazetteer: Gazetteer,
): Institution | undefined {
  const { country, likelyCountry } = hint;
  const exported = exportedHolder(hint);
  const given = hint.codes.flatMap(
    (code) => (/^\d+$/.test(code) && !exported ? spellings(code, country)[0] : code) ?? [],
  );
  // A code that begins with its country is the one to go by.
  const codes = distinct(
    [...given.filter((code) => country && code.toUpperCase().startsWith(country)), ...given],
    compact,
  );
  const name = hint.name ?? (codes[0] && (hint.publisher ?? codes[0]));
  if (!name) return undefined;
  const [identifier = institutionIdentifier(id, country), ...aliases] = codes;
  const place = addressOf(gazetteer, hint, lang, country);
  return {
    ...emptyInstitution(exported?.heading ?? textIn(lang, name)),
    identifier,
    identifierScheme: codes[0] ? exported?.identifier.scheme : MINTED,
    aliases: aliases.map((value) => ({ value })),
    ...place,
    ...(!place.country && likelyCountry && !exported && { country: likelyCountry, inferredCountry: true }),
    toComplete: true,
  };
}

/** Fills the gaps of a minimal holder with what another finding aid says of it. */
export function fillMinimalHolder(stored: Institution, other: Institution, takesName: boolean): Institution {
  const gainsCode = stored.identifierScheme === MINTED && other.identifierScheme !== MINTED;
  const gainsCountry = !stored.country || (stored.inferredCountry && other.country && !other.inferredCountry);
  return {
    ...stored,
    ...(gainsCode && mergeIdentifiers(other, { aliases: [] })),
    ...(gainsCountry && { country: other.country, inferredCountry: other.inferredCountry }),
    authorisedNames: takesName ? other.authorisedNames : stored.authorisedNames,
    sites: stored.sites.length > 0 ? stored.sites : other.sites,
  };
}
