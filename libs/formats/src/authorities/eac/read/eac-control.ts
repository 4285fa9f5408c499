import { findLanguage, textIn, UNDETERMINED } from '@metroon/language';
import { distinct, toRichText, type AuthorityDraft, type Status } from '@metroon/model';
import { link, richText } from '../../../xml/rich-text';
import { joinTexts, languageAt, lineOf } from '../../../xml/xml-text';
import { childElements, findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { agencyScope } from '../../scopes';

const STATUSES = new Map<string | undefined, Status>([
  ['new', 'final'],
  ['revised', 'revised'],
  ['derived', 'final'],
  ['deleted', 'deleted'],
  ['cancelled', 'deleted'],
]);

function declared(control: XmlElement | undefined, attribute: string): string[] {
  const declarations = named(control, 'languageDeclaration').flatMap((element) => [
    element,
    ...childElements(element),
  ]);
  return distinct(declarations.flatMap(({ attributes }) => attributes[attribute] ?? []));
}

export function declaredLanguages(control: XmlElement | undefined): string[] {
  return distinct(declared(control, 'languageCode').flatMap((code) => findLanguage(code) ?? []));
}

/** ISAAR(CPF) 5.4. Who made each change is kept with the record, and not shown. */
export function readControl(
  control: XmlElement | undefined,
  lang: string,
): Partial<AuthorityDraft> & Pick<AuthorityDraft, 'unmapped'> {
  const plain = (lines: string[]): AuthorityDraft['rules'] =>
    lines.length > 0 ? textIn(UNDETERMINED, toRichText(distinct(lines).join('; '))) : undefined;
  const all = (...names: string[]): string[] =>
    findAll(control, ...names).flatMap((element) => lineOf(element) || []);
  const events = findAll(control, 'maintenanceEvent');
  const days = findAll(control, 'eventDateTime').flatMap(
    (day) => day.attributes.standardDateTime?.slice(0, 10) || lineOf(day) || [],
  );
  const sources = findAll(control, 'source').map((source) => {
    const href = source.attributes.href ?? named(source, 'reference')[0]?.attributes.href;
    const markdown = link(toRichText(lineOf(source, ['objectXMLWrap'])), href);
    return markdown ? textIn(languageAt(childElements(source)[0] ?? source, lang), markdown) : undefined;
  });
  const detail = named(control, 'localControl').find(({ attributes }) =>
    /detail/i.test(attributes.localType ?? ''),
  );
  const status = STATUSES.get(
    (control?.attributes.maintenanceStatus ?? all('maintenanceStatus')[0])?.replace(/^deleted.*/, 'deleted'),
  );
  const level = (control?.attributes.detailLevel ?? lineOf(detail)).toLowerCase();
  return {
    identifier: all('recordId')[0],
    aliases: named(control, 'otherRecordId').flatMap((element) =>
      lineOf(element) ? [{ value: lineOf(element), scheme: element.attributes.localType || undefined }] : [],
    ),
    maintainedBy: plain(all('agencyName').length > 0 ? all('agencyName') : all('agencyCode')),
    scopes: distinct(all('agencyCode', 'otherAgencyCode', 'agencyName').map(agencyScope)),
    rules: plain(all('conventionDeclaration').filter((rule) => rule !== 'conventionDeclaration')),
    status:
      status !== 'deleted' &&
      (control?.attributes.publicationStatus ?? all('publicationStatus')[0]) === 'inProcess'
        ? 'draft'
        : status,
    levelOfDetail: (
      { minimal: 'minimal', partial: 'partial', basic: 'partial', full: 'full', extended: 'full' } as const
    )[level],
    revisionHistory: plain(days),
    languages: declaredLanguages(control),
    scripts: declared(control, 'scriptCode').filter((code) => /^[A-Z][a-z]{3}$/.test(code)),
    sources: joinTexts(sources, lang),
    maintenanceNotes: richText(findAll(control, 'eventDescription'), lang),
    unmapped: distinct(
      events
        .flatMap((event) => named(event, 'agent'))
        .flatMap((agent) => (lineOf(agent) ? [{ column: 'agent', value: lineOf(agent) }] : [])),
    ),
  };
}
