import { canonicalTag } from '@metroon/language';
import type { DescriptionDraft, IsadProseKey } from '@metroon/model';
import { toSpan } from '../../../dated';
import { languageAt } from '../../../xml/xml-text';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { readLevel } from '../../levels';
import { isDonor } from '../read/ead-names';
import { containerOf, fieldOf, notesOf, sectionsOf } from '../read/ead-sections';
import type { EadContext } from '../read/ead-unit';
import { exactValue, marksOf } from '../marks';
import type { UnitContent } from '../ead-document';
import { ownDate, ownDates, ownIdentifiers, ownLanguages, ownOnlineCopies } from './own-identity';
import { ownAccessPoints, ownCreators } from './own-names';
import { ownLine, ownProse } from './own-texts';

/** These share `processinfo` with the archivist's note. */
const BY_NUMBER = new Map<string | undefined, IsadProseKey>([
  ['3.7.2', 'rules'],
  ['3.7.3', 'descriptionDates'],
]);

function ownLevel(
  unit: XmlElement,
  { lang, lexicon }: EadContext,
): Pick<DescriptionDraft, 'level' | 'levelName'> {
  const { level = 'otherlevel', otherlevel } = unit.attributes;
  const marks = marksOf(unit);
  const code = marks.get('level');
  if (!code || (level !== 'otherlevel' && level !== code))
    return readLevel(level === 'otherlevel' ? otherlevel : level, lang, lexicon);
  const names = [...marks].flatMap(([key, name]) => {
    const tag = key.startsWith('level-') ? canonicalTag(key.slice('level-'.length)) : undefined;
    return tag && name ? [[tag, name] as const] : [];
  });
  return { level: code, levelName: names[0] && { original: names[0][0], texts: Object.fromEntries(names) } };
}

/** The header states the rules of the first unit in their original language. */
function rulesInHeader({ name, parent }: XmlElement): XmlElement[] {
  if (name !== 'archdesc') return [];
  const [header] = named(parent, 'eadheader', 'control');
  return findAll(header, 'descrules', 'conventiondeclaration').map((one) => named(one, 'citation')[0] ?? one);
}

/** A unit of one of our own exports, just as it was written. It may have been edited since. */
export function readOwnContent(unit: XmlElement, outer: EadContext): UnitContent {
  const lang = languageAt(unit, outer.lang);
  const context = { ...outer, lang };
  const [did] = named(unit, 'did');
  const sections = sectionsOf(unit);
  const all = (...names: string[]): XmlElement[] => sections.filter(({ name }) => names.includes(name));
  const [[relationship], boxes] = [notesOf(sections, 'relationshipDates'), all('container')];
  const container = containerOf(boxes);
  const content: UnitContent = {
    lang,
    inferredLanguage: marksOf(unit).has('inferred') || undefined,
    ...ownIdentifiers(did),
    ...ownLevel(unit, context),
    ...ownLanguages(did, lang),
    title: ownLine(named(did, 'unittitle'), lang),
    dates: ownDates(did, context),
    creators: all('origination').flatMap((element) => (isDonor(element) ? [] : ownCreators(element, lang))),
    accessPoints: all('controlaccess', 'index').flatMap((element) => ownAccessPoints(element, lang)),
    onlineCopies: ownOnlineCopies(unit),
    container: (boxes[0] && exactValue(boxes[0], container ?? '')) || undefined,
    classification: ownLine(notesOf(sections, 'classification'), lang),
    relationshipDates: relationship && toSpan(ownDate(relationship, context)),
  };
  const fields = Map.groupBy([...rulesInHeader(unit), ...sections], (section) => {
    if (['descrules', 'citation', 'conventiondeclaration'].includes(section.name)) return 'rules';
    return BY_NUMBER.get(section.attributes.encodinganalog) ?? fieldOf(section);
  });
  for (const [key, elements] of fields) if (key) content[key] = ownProse(elements, lang);
  return content;
}
