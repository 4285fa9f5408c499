import type { Identifier } from '../institution/institution';
import { isWebAddress } from '../web-address';

const REGISTERS = [
  { scheme: 'viaf', sign: /viaf/i, number: /\d{2,22}/, address: 'https://viaf.org/viaf/' },
  { scheme: 'isni', sign: /isni/i, number: /(\d{4} ?){3}\d{3}[\dX]/, address: 'https://isni.org/isni/' },
  { scheme: 'wikidata', sign: /wikidata/i, number: /Q\d+/, address: 'https://www.wikidata.org/wiki/' },
  { scheme: 'gnd', sign: /\bgnd\b|DE-588\b/i, number: /\d{4,}-?[\dX]\b/, address: 'https://d-nb.info/gnd/' },
  { scheme: 'orcid', sign: /orcid/i, number: /(\d{4}-){3}\d{3}[\dX]/, address: 'https://orcid.org/' },
  {
    scheme: 'lcnaf',
    sign: /lcnaf|\bnaf\b|id\.loc\.gov/i,
    number: /\bn[a-z]? ?\d{8,10}/,
    address: 'https://id.loc.gov/authorities/names/',
  },
];

/** The bare number and its register, where a value or its label names one: `ISNI : 0000 0001 2291 9454`. */
export function outsideIdentifier({ value, scheme = '' }: Identifier): Required<Identifier> | undefined {
  const register = REGISTERS.find(({ sign }) => sign.test(`${scheme} ${value}`));
  const number = register?.number.exec(value)?.[0];
  return register && number ? { scheme: register.scheme, value: number.replaceAll(' ', '') } : undefined;
}

export function identifierUrl(identifier: Identifier): string | undefined {
  const outside = outsideIdentifier(identifier);
  if (outside) return `${REGISTERS.find(({ scheme }) => scheme === outside.scheme)?.address}${outside.value}`;
  return isWebAddress(identifier.value) ? identifier.value : undefined;
}
