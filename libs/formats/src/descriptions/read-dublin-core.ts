import { findLanguage, textIn } from '@metroon/language';
import {
  distinct,
  emptyDescription,
  isWebAddress,
  type AccessPoint,
  type AccessPointKind,
  type DescriptionDraft,
} from '@metroon/model';
import { readDate } from '../dated';
import { PENDING_LANGUAGE, type FindingAid, type ReadOptions } from '../reading';
import type { Remarks } from '../remarks';
import { richText } from '../xml/rich-text';
import { languageAt, lineOf, shortText } from '../xml/xml-text';
import { childElements, named, type XmlElement } from '../xml/xml-tree';

const PROSE = {
  description: 'scopeAndContent',
  format: 'extent',
  rights: 'accessConditions',
  relation: 'relatedUnits',
} as const;
const ACCESS_POINTS: Record<string, AccessPointKind> = {
  subject: 'subject',
  coverage: 'place',
  type: 'genre',
  contributor: 'name',
};
const MAPPED = new Set([
  ...Object.keys({ ...PROSE, ...ACCESS_POINTS }),
  'title',
  'identifier',
  'date',
  'creator',
  'language',
]);

/** An `oai_dc` record as a description with no levels below it. `dc:language` is that of the material. */
export function readDublinCore(
  dc: XmlElement,
  oaiId: string | undefined,
  options: ReadOptions,
  remarks: Remarks,
): FindingAid {
  const lang = options.lang ?? PENDING_LANGUAGE;
  const values = (name: string): string[] => named(dc, name).flatMap((element) => lineOf(element) || []);
  const [identifier, ...otherIdentifiers] = values('identifier').filter((value) => !isWebAddress(value));
  const addresses = values('identifier').filter(isWebAddress);
  // Dublin Core has no element for the holder, so it is always inferred.
  // French archives name themselves in `dc:source`, and most others in `dc:publisher`.
  const holder = values('publisher')[0] ?? values('source').find((value) => !isWebAddress(value));
  const accessPoints = Object.entries(ACCESS_POINTS).flatMap(([name, kind]) =>
    named(dc, name).flatMap((element) =>
      lineOf(element)
        .split(/\s*;\s*/)
        .filter(Boolean)
        .map((term): AccessPoint => ({ kind, name: textIn(languageAt(element, lang), term) })),
    ),
  );
  const unmapped = childElements(dc).flatMap((element) => {
    const value = lineOf(element);
    const used =
      element.name === 'language' ? findLanguage(value) : MAPPED.has(element.name) || value === holder;
    return used || !value ? [] : [{ column: element.name, value }];
  });
  for (const { column } of unmapped) remarks.leave(column);
  const record: DescriptionDraft = {
    ...emptyDescription(lang),
    ...Object.fromEntries(Object.entries(PROSE).map(([name, key]) => [key, richText(named(dc, name), lang)])),
    identifier,
    otherIdentifiers: otherIdentifiers.map((value) => ({ value })),
    title: shortText(named(dc, 'title'), lang),
    dates: values('date').flatMap((text) => readDate(text, undefined, dc, { lang, remarks }) ?? []),
    creators: values('creator').map((name) => ({ name: textIn(lang, name) })),
    materialLanguages: distinct(values('language').flatMap((code) => findLanguage(code) ?? [])),
    accessPoints: distinct(accessPoints),
    onlineCopies: addresses.map((url) => ({ url })),
    source: { id: oaiId ?? addresses[0] },
    unmapped,
  };
  return {
    units: [{ at: { line: dc.line }, record, holder: { codes: [], name: holder, inferred: true } }],
    idScope: 'world',
    partial: false,
  };
}
