import { HOLDER_KINDS, ISDIAH_ELEMENTS, type Institution } from '@metroon/model';
import { choiceOf } from '../fields/choice-fields';
import { listOf } from '../fields/list-field';
import { registrarOnly, StringField } from '../fields/plain-fields';
import { TextField } from '../fields/text-field';
import { CountryField, TypesField } from '../fields/vocabulary-fields';
import { ContactPersonsField, SiteContactsField } from './contact-fields';
import { formLayout } from './form-layout';
import { RelationsField } from './link-fields';
import { headingsOf, IdentifiersField, OtherNamesField, SHARED_PARTS } from './shared-parts';
import { SiteField } from './site-field';

const NamesField = headingsOf<Institution['authorisedNames'][0]>([
  ['name', TextField],
  ['rules', StringField, 'standards:isad.rules'],
]);

export const INSTITUTION_FORM = formLayout<(typeof ISDIAH_ELEMENTS)[number], Institution>(
  'isdiah',
  ISDIAH_ELEMENTS,
  {
    ...SHARED_PARTS,
    identifier: [
      ['identifier', registrarOnly(StringField), 'standards:isdiah.identifier'],
      ['country', registrarOnly(CountryField), 'editor:fields.country'],
    ],
    authorisedNames: [['authorisedNames', NamesField]],
    otherNames: [['otherNames', OtherNamesField]],
    types: [['types', TypesField]],
    sites: [['sites', listOf(SiteField, { kind: 'visiting', contacts: [] })]],
    contacts: [['sites', SiteContactsField]],
    contactPersons: [['contactPersons', ContactPersonsField]],
    descriptionIdentifier: [['descriptionIdentifier', StringField]],
  },
  [
    {
      key: 'holderKind',
      area: 'identity',
      parts: [['holderKind', choiceOf('holderKinds', HOLDER_KINDS, 'required')]],
    },
    {
      key: 'aliases',
      area: 'identity',
      parts: [
        ['aliases', registrarOnly(IdentifiersField)],
        ['identifierScheme', registrarOnly(StringField), 'editor:fields.mainScheme'],
        ['authority', StringField, 'standards:isaar.identifier'],
      ],
    },
    { key: 'relations', area: 'identity', parts: [['relations', RelationsField]] },
  ],
);
