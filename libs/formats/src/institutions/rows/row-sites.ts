import { CONTACT_KINDS, SITE_KINDS, type Contact, type Position, type Site } from '@metroon/model';
import { parseContacts } from '../contacts';
import { parsePosition, splitCoordinates } from '../coordinates';
import type { RowCells } from './row-cells';
import { readVisit } from './row-visit';

const addressLine = (value: string): string => value.replace(/,?\n+/g, ', ');

function readContacts(row: RowCells): Contact[] {
  return CONTACT_KINDS.flatMap((kind) =>
    row.cells(kind).flatMap((cell) => {
      const { values, whole } = parseContacts(kind, cell.value);
      if (!whole) row.keep(cell, values.length > 0 ? 'partOfContact' : `badContact.${kind}`);
      return values.map((value) => ({ kind, value, public: true }));
    }),
  );
}

function readPosition(row: RowCells): Position | undefined {
  const separate = [...row.cells('latitude'), ...row.cells('longitude')];
  const both = row.value('coordinates');
  if (separate.length === 0 && both === undefined) return undefined;
  const pair = both === undefined ? undefined : splitCoordinates(both);
  const position =
    (pair && parsePosition(...pair)) ??
    parsePosition(row.value('latitude') ?? '', row.value('longitude') ?? '');
  if (position) return position;
  const cells = [...separate, ...row.cells('coordinates')];
  for (const cell of cells) row.keep(cell);
  row.warn('badCoordinates', { value: cells.map(({ value }) => value).join('; ') });
  return undefined;
}

/** The site that a row describes, and its postal address if that is another. */
export function readSites(row: RowCells): Site[] {
  const [kind = 'visiting'] = row.parsed(row.cells('siteKind'), 'unknownValue', (value) =>
    SITE_KINDS.find((code) => code === row.options.lexicon.meaning('siteKinds', value)?.code),
  );
  const details = {
    name: row.text('siteName'),
    street: row.text('street', addressLine) ?? row.text('street2', addressLine) ?? row.text('houseNumber'),
    postalCode: row
      .value('postalCode')
      ?.normalize('NFKC')
      .replace(/^(\d+)[.,]0+$/, '$1'),
    city: row.text('city'),
    district: row.text('district'),
    region: row.text('region'),
    position: readPosition(row),
    ...readVisit(row),
  };
  const site: Site = { kind, ...details, contacts: readContacts(row) };
  const postalAddress = row.text('postalAddress', addressLine);
  // Many lists call their only address the postal one.
  if (postalAddress && !row.hasColumn('street')) return [{ ...site, street: postalAddress }];
  const sites =
    site.contacts.length > 0 || Object.values(details).some((value) => value !== undefined) ? [site] : [];
  return postalAddress ? [...sites, { kind: 'postal', street: postalAddress, contacts: [] }] : sites;
}
