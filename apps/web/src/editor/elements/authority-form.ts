import {
  ENTITY_TYPES,
  ISAAR_ELEMENTS,
  type Authority,
  type AuthorityName,
  type AuthorityTerm,
  type RelatedResource,
} from '@metroon/model';
import { choiceOf } from '../fields/choice-fields';
import { listOf } from '../fields/list-field';
import { groupOf, type Part } from '../fields/parts';
import { AddressField, DatesField, StringField } from '../fields/plain-fields';
import { TextField } from '../fields/text-field';
import { formLayout } from './form-layout';
import { AuthorityRelationsField } from './link-fields';
import { DATES, headingsOf, IdentifiersField, NAME, NOTE, SHARED_PARTS } from './shared-parts';

const NAME_PARTS: Part<AuthorityName>[] = [
  ['name', TextField],
  DATES,
  ['rules', StringField, 'standards:isad.rules'],
];
const NamesField = listOf(groupOf(NAME_PARTS));
const TermsField = listOf(
  groupOf<AuthorityTerm>([NAME, ['role', TextField, 'editor:fields.role'], DATES, NOTE]),
);
const ResourcesField = listOf(
  groupOf<RelatedResource>([
    ['name', TextField, 'standards:isad.title'],
    ['identifier', StringField, 'standards:isdiah.identifier'],
    ['url', AddressField, 'standards:contactKinds.website'],
    ['type', StringField, 'editor:fields.kind'],
    ['role', choiceOf<string>('resourceRoles', ['creatorOf', 'subjectOf']), 'editor:fields.role'],
    DATES,
    NOTE,
  ]),
);

export const AUTHORITY_FORM = formLayout<(typeof ISAAR_ELEMENTS)[number], Authority>(
  'isaar',
  ISAAR_ELEMENTS,
  {
    ...SHARED_PARTS,
    entityType: [['entityType', choiceOf('entityTypes', ENTITY_TYPES)]],
    authorisedNames: [['authorisedNames', headingsOf(NAME_PARTS)]],
    standardisedNames: [['standardisedNames', NamesField]],
    otherNames: [['otherNames', NamesField]],
    entityIdentifiers: [['entityIdentifiers', IdentifiersField]],
    datesOfExistence: [['datesOfExistence', DatesField]],
    places: [['places', TermsField]],
    legalStatuses: [['legalStatuses', TermsField]],
    functions: [['functions', TermsField]],
    mandates: [['mandates', TermsField]],
    relatedName: [['relations', AuthorityRelationsField]],
    relationCategory: [],
    relationNote: [],
    relationDates: [],
    identifier: [['identifier', StringField]],
  },
  [
    { key: 'resources', area: 'relationships', parts: [['resources', ResourcesField]] },
    {
      key: 'aliases',
      area: 'control',
      parts: [
        ['aliases', IdentifiersField],
        ['identifierScheme', StringField, 'editor:fields.mainScheme'],
      ],
    },
  ],
);
