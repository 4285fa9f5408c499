import { textIn, UNDETERMINED } from '@metroon/language';
import { authoritySchema, toRichText, type AuthorityDraft } from '@metroon/model';
import type { AuthorityEntry } from '../../../reading';
import type { Remarks } from '../../../remarks';
import { richText } from '../../../xml/rich-text';
import { languageAt, lineOf } from '../../../xml/xml-text';
import { childElements, findAll, named, select, type XmlElement } from '../../../xml/xml-tree';
import { maintainerScopes } from '../../scopes';
import { OWN_TYPES, supplemented } from '../eac-supplement';

/** An entry from a directory's own export: the whole record, in all its languages. */
export function isCopy(entry: AuthorityEntry): boolean {
  return 'copy' in entry;
}

export function isOwnEac(root: XmlElement): boolean {
  return select(root, 'control/localTypeDeclaration')
    .flatMap((declaration) => named(declaration, 'abbreviation', 'shortCode'))
    .some((code) => lineOf(code) === OWN_TYPES);
}

const isSupplement = ({ attributes }: XmlElement): boolean =>
  attributes.localType?.startsWith(`${OWN_TYPES}:`) ?? false;
const rawText = (element: XmlElement | undefined): string =>
  element?.children.filter((child) => typeof child === 'string').join('') ?? '';

/** Turns our local types for headings, links and line breaks into the markup that prose is read from. */
export function restoreMarkup(element: XmlElement): void {
  const children = childElements(element);
  if (element.name === 'list' && element.attributes.localType === 'ordered')
    element.attributes.type = 'ordered';
  if (element.name === 'p' && children[0]?.attributes.localType === 'heading') {
    Object.assign(element, { name: 'head', children: children[0].children });
    return;
  }
  children.forEach((child, index) => {
    const next = children[index + 1];
    const address = next?.attributes.localType === 'address' ? rawText(next).slice(2, -1) : rawText(child);
    if (child.name === 'span' && child.attributes.localType === 'link') child.attributes.href = address;
    restoreMarkup(child);
  });
  if (!['p', 'item', 'span'].includes(element.name)) return;
  const lineBreak: XmlElement = { name: 'lb', attributes: {}, children: [], line: element.line };
  element.children = element.children.flatMap((child) => {
    if (typeof child !== 'string') return child.attributes.localType === 'address' ? [] : [child];
    // A line end that is followed by indentation was put there by an editor of XML.
    return child.split(/\n(?![ \t])/).flatMap((line, index) => (index > 0 ? [lineBreak, line] : [line]));
  });
}

/** Takes the supplements out of the control area, since they are about other fields. */
export function takeSupplements(root: XmlElement): XmlElement[] {
  const [control] = select(root, 'control');
  const supplements = named(control, 'localControl').filter(isSupplement);
  if (control)
    control.children = control.children.filter((child) => !supplements.includes(child as XmlElement));
  return supplements;
}

function joined(elements: XmlElement[], lang: string): AuthorityDraft['rules'] {
  const groups = Map.groupBy(
    elements.filter((one) => lineOf(one)),
    (one) => languageAt(one, lang),
  );
  return Array.from(groups, ([tag, same]) =>
    textIn(tag, toRichText(same.map((one) => lineOf(one)).join('; '))),
  ).reduce<AuthorityDraft['rules']>(
    (all, text) => ({ ...text, ...all, texts: { ...all?.texts, ...text.texts } }),
    undefined,
  );
}

/** Our control area keeps the language of each text, and has one event that is only the export's. */
export function withOwnControl(root: XmlElement, record: AuthorityDraft, lang: string): AuthorityDraft {
  const [control] = select(root, 'control');
  const word = (name: string): string => control?.attributes[name] ?? lineOf(named(control, name)[0]);
  const isByMachine = (event: XmlElement): boolean =>
    (named(event, 'agent')[0]?.attributes.agentType ?? lineOf(named(event, 'agentType')[0])) === 'machine';
  const events = findAll(control, 'maintenanceEvent').filter((event) => !isByMachine(event));
  const conventions = named(control, 'conventionDeclaration').filter(
    (declaration) => named(declaration, 'abbreviation', 'shortCode').length === 0,
  );
  return {
    ...record,
    aliases: record.aliases.filter(({ scheme }) => scheme !== 'recordId'),
    identifier: record.aliases.find(({ scheme }) => scheme === 'recordId')?.value ?? record.identifier,
    maintainedBy: joined(findAll(control, 'agencyName'), lang),
    rules: richText(
      conventions.flatMap((one) => named(one, 'citation', 'reference')),
      lang,
    ),
    revisionHistory: joined(
      events.flatMap((event) => named(event, 'eventDateTime')),
      lang,
    ),
    status: word('maintenanceStatus') === 'derived' && record.status !== 'draft' ? undefined : record.status,
    languages: record.languages.filter((tag) => tag !== UNDETERMINED),
    scripts: record.scripts.filter((code) => code !== 'Zyyy'),
    unmapped: record.unmapped.filter(({ column }) => column !== 'agent'),
  };
}

const draftSchema = authoritySchema.partial({ identifier: true });

/** The record as its directory has it. Supplements that would spoil it are left aside, with a warning. */
export function asCopy(
  root: XmlElement,
  entry: AuthorityEntry,
  supplements: XmlElement[],
  remarks: Remarks,
): AuthorityEntry {
  let { record } = entry;
  try {
    const terms = supplements.map((one) => ({
      localType: one.attributes.localType ?? '',
      term: rawText(named(one, 'term')[0]),
    }));
    record = draftSchema.parse(supplemented(record, terms));
  } catch {
    remarks.warn('schemaFault', { element: 'localControl' }, supplements[0] ?? root);
  }
  const [control] = select(root, 'control');
  const publication = control?.attributes.publicationStatus ?? lineOf(named(control, 'publicationStatus')[0]);
  const copy = {
    ...entry,
    record: { ...record, scopes: maintainerScopes(record.maintainedBy) },
    // A record may say that it is deleted and still be shown.
    internal:
      entry.internal &&
      !(record.status === 'deleted' && publication === 'published' && !root.attributes.audience),
    copy: true,
  };
  return copy;
}
