import { compact, textIn, UNDETERMINED, type Text } from '@metroon/language';
import { distinct, emptyInstitution, ExplainedError, ISIL, type InstitutionDraft } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { select, type XmlElement } from '../../../xml/xml-tree';
import type { EagDocument } from './eag-document';

type Names = Pick<InstitutionDraft, 'authorisedNames' | 'parallelNames'>;

/** The first name in each further language translates the heading. The rest stand on their own. */
function readNames(eag: EagDocument, identity: XmlElement | undefined): Names {
  let heading: Text | undefined;
  const further: Record<string, Text[]> = { autform: [], parform: [] };
  for (const element of eag.select(identity, 'autform', 'parform')) {
    const value = eag.take(element);
    if (!value) continue;
    const lang = eag.languageOf(element) ?? (heading && element.name === 'parform' ? UNDETERMINED : eag.lang);
    if (!heading) heading = textIn(lang, value);
    else if (lang !== UNDETERMINED && !(lang in heading.texts)) heading.texts[lang] = value;
    else further[element.name]?.push(textIn(lang, value));
  }
  if (!heading) throw new ExplainedError('import.noEagName', {}, (identity ?? eag.root).line);
  return {
    authorisedNames: [{ name: heading }, ...(further.autform ?? []).map((name) => ({ name }))],
    parallelNames: further.parform ?? [],
  };
}

/** The names and identifiers of the institution (ISDIAH 5.1). */
export function readIdentity(eag: EagDocument): InstitutionDraft {
  const [identity] = select(eag.root, 'archguide/identity');
  const [code] = select(identity, 'repositorid');
  const names = readNames(eag, identity);
  const others = [code, ...eag.select(identity, 'otherRepositorId')].map((element) => eag.take(element));
  const recordId = eag.take(
    [...select(eag.root, 'control/recordId'), ...select(eag.root, 'eagheader/eagid')][0],
  );
  const stated = [code?.attributes.repositorycode, ...others].filter((value): value is string => !!value);
  const [identifier = recordId, ...aliases] = distinct(stated, compact);
  const claimsIsil = /15511/.test(select(eag.root, 'eagheader')[0]?.attributes.repositoryencoding ?? '');
  return {
    ...emptyInstitution(names.authorisedNames[0].name),
    ...names,
    identifier,
    identifierScheme: claimsIsil && code?.attributes.repositorycode ? ISIL : undefined,
    aliases: aliases.map((value) => ({ value })),
    descriptionIdentifier: recordId,
    country: findCountry(code?.attributes.countrycode ?? ''),
    otherNames: eag.select(identity, 'nonpreform').flatMap((element) => {
      const name = eag.text([element]);
      return name ? [{ name, dates: eag.dates(element) }] : [];
    }),
  };
}
