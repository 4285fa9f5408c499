import { textIn } from '@metroon/language';
import { emptyAuthority, emptyDescription, emptyInstitution } from '@metroon/model';

// Version 0.1.0 wrote the XML files in this folder from these made-up records. Never write those files again.

const en = (text) => textIn('en', text);
const both = (english, french) => ({ original: 'en', texts: { en: english, fr: french } });
const contact = (kind, value, label = undefined) => ({ kind, value, label, public: true });

export const institution = {
  ...emptyInstitution(both('Port Archives', 'Archives du port')),
  identifier: 'GB-1',
  aliases: [{ value: '77', scheme: 'archon' }, { value: 'Q1' }],
  country: 'GB',
  otherNames: [
    { name: en('Dock Records'), dates: { text: 'c. 1900', from: '1895', to: '1905' } },
    { name: en('Quay Office') },
  ],
  history: { ...both('Founded in 1901.\n\nMoved  in 1950.', 'Fondées en 1901.'), outdated: ['fr'] },
  collectingPolicies: en('Ships and their crews.'),
  rules: en('ISDIAH'),
  sites: [
    {
      kind: 'visiting',
      street: both('1 Quay Street', '1 rue du Quai'),
      postalCode: 'HU1 1AA',
      city: en('Hull'),
      position: { latitude: 53.74, longitude: -0.33, origin: 'stated' },
      contacts: [
        contact('phone', '01482 1'),
        contact('phone', '01482 2', en('Bookings')),
        contact('website', 'https://example.org/', en('Home')),
      ],
      openingHours: 'Mo-Fr 09:00-17:00',
      facts: { readersCard: true, scans: true, ownCamera: false, cafe: true },
      seats: 12,
    },
    {
      kind: 'branch',
      name: en('Annexe'),
      city: en('York'),
      contacts: [],
      accessibility: en('Ring the bell.'),
    },
    { kind: 'postal', street: en('PO Box 4'), city: en('Hull'), contacts: [contact('fax', '01482 3')] },
  ],
  contactPersons: [
    {
      name: en('Ann Quay'),
      role: en('Archivist'),
      contacts: [contact('email', 'ann@example.org')],
      public: true,
    },
  ],
  relations: [
    {
      kind: 'partOf',
      name: en('Harbour Board'),
      institutionId: '0123456789ab',
      note: en('Since the merger.'),
    },
  ],
};

export const units = [
  {
    ...emptyDescription('en'),
    identifier: 'DH',
    otherIdentifiers: [{ value: '12', scheme: 'Old number' }],
    title: { ...both('Harbour  papers;', 'Papiers du port'), outdated: ['fr'] },
    level: 'fonds',
    dates: [{ text: 'c. 1900-', from: '1900', bulk: { from: '1910', to: '1920' } }, { text: '1066' }],
    creators: [{ name: both('Quay, Ann', 'Quai, Anne'), entityType: 'person', role: 'collector' }],
    extent: en('3 boxes'),
    scopeAndContent: both('_Logs_ and maps.\n\n- one\n- two', 'Journaux.'),
    rules: both('ISAD(G)', 'Norme ISAD(G)'),
    descriptionDates: en('2020'),
    materialLanguages: ['en', 'pt-BR'],
    languageNote: en('Some shorthand.'),
    accessPoints: [{ kind: 'place', name: both('London', 'Londres') }],
    relationshipDates: { text: 'since the war', from: '1945' },
  },
  {
    ...emptyDescription('fr'),
    title: textIn('fr', 'Plans'),
    level: 'liasse',
    levelName: textIn('fr', 'Liasse'),
    container: 'Box 4',
    onlineCopies: [{ url: 'https://example.org/plans', title: 'Scans' }],
  },
];

export const authority = {
  ...emptyAuthority(both('Quay, Ann', 'Quai, Anne')),
  identifier: 'GB 1/17',
  otherNames: [{ name: en('Nancy'), rules: 'House rules' }],
  datesOfExistence: { text: 'fl. 1900', from: '1880', to: '1950' },
  history: both('### Youth\n\nA _pilot_.\nSee [more](https://example.org/q).', 'Pilote.'),
  functions: [{ name: both('Pilot', 'Pilote'), note: en('At sea.\nIn port.') }],
  relations: [{ kind: 'succeeds', name: en('Wharf, Tom'), target: 'GB-1-16' }],
  maintainedBy: both('Port Archives', 'Archives du port'),
  rules: en('ISAAR(CPF)'),
  revisionHistory: en('2001-02-03; spring 2004'),
  scripts: ['Grek'],
  toComplete: true,
};
