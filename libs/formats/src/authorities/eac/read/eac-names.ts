import { textIn, valuesOf, type Text } from '@metroon/language';
import { distinct, type Authority, type AuthorityName } from '@metroon/model';
import { spanIn, type DateContext } from '../../../dated';
import { languageAt, lineOf, nameOf, ownLanguage } from '../../../xml/xml-text';
import { named, type XmlElement } from '../../../xml/xml-tree';

type Names = Pick<Authority, 'authorisedNames' | 'parallelNames' | 'standardisedNames' | 'otherNames'>;
type Form = 'authorised' | 'parallel' | 'standardised' | 'other' | 'unmarked';

/** The order of a person's name where the parts say what they are. */
const PART_ORDER = ['surname', 'familyname', 'birthname', 'firstname', 'forename', 'patronymic'];

function formOf(element: XmlElement): Form {
  const { localType = '', type = '', status = '', preferredForm } = element.attributes;
  const said = `${localType} ${type} ${status}`.toLowerCase();
  if (/parallel|parallèle/.test(said)) return 'parallel';
  if (/standardi[sz]ed|normalis/.test(said)) return 'standardised';
  if (
    named(element, 'authorizedForm', 'preferredForm').length > 0 ||
    preferredForm === 'true' ||
    /(?<!un)authori[sz]ed|autoris|preferred|mainheading/.test(said)
  )
    return 'authorised';
  return named(element, 'alternativeForm').length > 0 || /alternat|other/.test(said) ? 'other' : 'unmarked';
}

function readName(entry: XmlElement, lang: string): Text | undefined {
  const parts = named(entry, 'part');
  const rank = ({ attributes }: XmlElement): number =>
    PART_ORDER.indexOf(attributes.localType?.toLowerCase() ?? '') + 1 || 99;
  const value = nameOf(
    parts.length > 1 ? { ...entry, children: parts.toSorted((a, b) => rank(a) - rank(b)) } : entry,
  );
  return value ? textIn((parts[0] && ownLanguage(parts[0])) ?? languageAt(entry, lang), value) : undefined;
}

/** The entries of a parallel set are one name where their languages differ. Any others follow it. */
function readEntries(element: XmlElement, context: DateContext): (AuthorityName & { form: Form })[] {
  const entries = element.name === 'nameEntry' ? [element] : named(element, 'nameEntry');
  const own = formOf(element);
  const isParallel =
    element.name === 'nameEntryParallel' || own === 'parallel' || entries.some((entry) => ownLanguage(entry));
  const result: (AuthorityName & { form: Form })[] = [];
  for (const entry of entries) {
    const name = readName(entry, context.lang);
    const [first] = result;
    if (!name) continue;
    if (first && isParallel && !(name.original in first.name.texts) && formOf(entry) !== 'other') {
      Object.assign(first.name.texts, name.texts);
      continue;
    }
    const stated =
      formOf(entry) === 'unmarked' && (own !== 'parallel' || entry === element) ? own : formOf(entry);
    const form = first && element.name === 'nameEntryParallel' ? 'parallel' : stated;
    const rules = lineOf(named(entry, 'authorizedForm')[0]) || undefined;
    result.push({
      name,
      form,
      rules,
      dates: spanIn(named(entry, 'useDates')[0] ?? named(element, 'useDates')[0], context),
    });
  }
  return result;
}

/** ISAAR(CPF) 5.1.2 to 5.1.5. Where no name is marked as authorised, the first one is. */
export function readNames(identity: XmlElement | undefined, context: DateContext): Names | undefined {
  const all = named(identity, 'nameEntry', 'nameEntryParallel', 'nameEntrySet').flatMap((element) =>
    readEntries(element, context),
  );
  const heading =
    all.find(({ form }) => form === 'authorised') ?? all.find(({ form }) => form === 'unmarked') ?? all[0];
  if (!heading) return undefined;
  const others = all.filter(
    (entry) =>
      entry !== heading &&
      (entry.dates ?? !valuesOf(entry.name).every((value) => valuesOf(heading.name).includes(value))),
  );
  const of = (...forms: Form[]): AuthorityName[] =>
    distinct(others.filter(({ form }) => forms.includes(form)).map(({ form, ...name }) => name));
  const { form, ...first } = heading;
  return {
    authorisedNames: [first, ...of('authorised')],
    parallelNames: of('parallel').map(({ name }) => name),
    standardisedNames: of('standardised'),
    otherNames: of('other', 'unmarked'),
  };
}
