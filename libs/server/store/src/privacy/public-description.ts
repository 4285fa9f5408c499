import { keptCodeOf, type Description, type PublicDescription } from '@metroon/model';
import { onlyAllowed, whole, type AllowList } from './allow-list';
import { PUBLIC_DATES, PUBLIC_IDENTIFIER } from './shared-groups';

/** Not listed: `unmapped` and `source`, the marks of an internal unit, and `holderId`, which may be that of a draft. */
const DESCRIPTION: AllowList<PublicDescription> = {
  ...whole(
    'rootId',
    'parentId',
    'lang',
    'inferredLanguage',
    'inferredHolder',
    'identifier',
    'title',
    'level',
    'levelName',
    'extent',
  ),
  ...whole(
    'creatorHistory',
    'archivalHistory',
    'acquisition',
    'scopeAndContent',
    'appraisal',
    'accruals',
    'arrangement',
  ),
  ...whole(
    'accessConditions',
    'reproductionConditions',
    'materialLanguages',
    'materialScripts',
    'languageNote',
  ),
  ...whole(
    'physicalCharacteristics',
    'findingAids',
    'originals',
    'copies',
    'relatedUnits',
    'publications',
    'notes',
  ),
  ...whole('archivistNote', 'rules', 'descriptionDates', 'container', 'classification'),
  otherIdentifiers: PUBLIC_IDENTIFIER,
  dates: { ...PUBLIC_DATES, ...whole('kind', 'approximate', 'fault'), bulk: whole('from', 'to') },
  creators: { ...whole('name', 'authorityId', 'entityType', 'role'), authorityNumber: PUBLIC_IDENTIFIER },
  accessPoints: whole('kind', 'name'),
  onlineCopies: whole('url', 'title'),
  relationshipDates: PUBLIC_DATES,
};

/** An internal unit is not public at all, and neither is any unit below it. */
export function isInternal({ internal, internalIn }: Pick<Description, 'internal' | 'internalIn'>): boolean {
  return internal === true || internalIn !== undefined;
}

/**
 * What the public may see of a unit that is not internal. A code kept from before a move is given as the identifier,
 * because the reader of an export could not work it out from the unit's place.
 */
export function publicDescription(record: Description): PublicDescription {
  const shown = onlyAllowed<PublicDescription>(record, DESCRIPTION);
  const keptCode = keptCodeOf(record);
  return keptCode ? { ...shown, identifier: keptCode } : shown;
}
