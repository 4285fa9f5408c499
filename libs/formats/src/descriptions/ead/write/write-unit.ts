import { fold, originalOf, versionsOf } from '@metroon/language';
import { ISAD_PROSE_ELEMENTS, type IsadProseKey } from '@metroon/model';
import {
  element,
  lines,
  markupOf,
  startTag,
  type XmlAttributes,
  type XmlContent,
} from '../../../xml/write-xml';
import { UNIT_ID_PREFIX, writeMarks, type Marks } from '../marks';
import type { EadDocument, EadUnit, UnitContent } from '../ead-document';
import { lineMarks, printable, UnitMarkup } from './unit-markup';
import { boundsMark, writeIdentity } from './write-identity';
import { writeAccessPoints } from './write-names';
import { writeProse } from './write-prose';

const EAD_LEVELS = new Set(
  'class collection file fonds item recordgrp series subfonds subgrp subseries'.split(' '),
);
const IN_DID: IsadProseKey[] = ['extent', 'languageNote'];

function levelOf({ isEad3 }: UnitMarkup, { level, levelName }: UnitContent): [XmlAttributes, Marks] {
  if (level === undefined) return [{}, {}];
  const names = (levelName ? versionsOf(levelName) : []).map(({ lang, text }) => [`level-${lang}`, text]);
  const marks: Marks = { level, ...(Object.fromEntries(names) as Marks) };
  if (EAD_LEVELS.has(level)) return [{ level }, levelName ? marks : {}];
  const name = levelName ? originalOf(levelName).text : level;
  // EAD 2002 takes only an NMTOKEN, and validators disagree on the letters beyond these.
  const token = fold(name)
    .match(/[a-z0-9α-ωа-яђ-ћџء-غف-يא-ת]+/g)
    ?.join('-');
  return [{ level: 'otherlevel', otherlevel: isEad3 ? name : token }, marks];
}

function writeSections(
  markup: UnitMarkup,
  { record, depth }: EadUnit,
  { headings }: EadDocument,
): XmlContent[] {
  return ISAD_PROSE_ELEMENTS.filter(({ key }) => !IN_DID.includes(key)).map(({ key, number, prose }) => {
    const name = (prose.ead as readonly string[]).find((one) => one !== 'abstract') ?? 'processinfo';
    const heading = key === 'rules' || key === 'descriptionDates' ? headings[key] : undefined;
    return (
      markup
        .wordings(record[key])
        // The header has the rules of the whole, but only in one language.
        .slice(key === 'rules' && depth === 0 ? 1 : 0)
        .map((wording) => writeProse(markup, name, wording, { encodinganalog: number, heading }))
    );
  });
}

/** ISDIAH 6.2 and 6.3, for which EAD has no elements. */
function writeTiesToHolder(markup: UnitMarkup, record: UnitContent, { headings }: EadDocument): XmlContent[] {
  const note = (
    key: 'classification' | 'relationshipDates',
    text: string,
    attributes: XmlAttributes,
  ): XmlContent =>
    element(
      'odd',
      { ...markup.typed(key), ...attributes },
      element('head', {}, headings[key]),
      element('p', {}, printable(text)),
    );
  const dates = record.relationshipDates;
  return [
    markup
      .wordings(record.classification)
      .map(({ text, attributes }) => note('classification', text, attributes(lineMarks(text)))),
    dates &&
      note('relationshipDates', dates.text, {
        altrender: writeMarks({ bounds: boundsMark(dates), ...lineMarks(dates.text) }),
      }),
  ];
}

/** An `archdesc` or a `c`, up to its components. `above` is the language of the element around it. */
export function openUnit(document: EadDocument, unit: EadUnit, above: string): string {
  const { id, depth, record } = unit;
  const markup = new UnitMarkup(document.version, record.lang);
  const [level, marks] = levelOf(markup, record);
  const start = startTag(depth === 0 ? 'archdesc' : 'c', {
    id: UNIT_ID_PREFIX + id,
    // An `archdesc` must have a level.
    ...(depth === 0 && { level: 'otherlevel', relatedencoding: 'ISAD(G)v2' }),
    ...level,
    ...new UnitMarkup(document.version, above).inLanguage(record.lang, {
      inferred: record.inferredLanguage,
      ...marks,
    }),
  });
  const content = lines(
    // A `did` may not be empty.
    element('did', {}, lines(writeIdentity(markup, unit)) ?? element('unittitle')),
    writeSections(markup, unit, document),
    writeTiesToHolder(markup, record, document),
    writeAccessPoints(markup, record.accessPoints),
  );
  return start + markupOf(content);
}
