import type { AuthorityTerm, PublicAuthority } from '@metroon/model';
import { element, filled, lines, type Xml, type XmlContent } from '../../../xml/write-xml';
import type { EacDialect } from './eac-dialect';
import { writeDates } from './write-dates';
import { writeNote, writeProse } from './write-prose';

/** In the order that EAC-CPF 2.0 prescribes. Each list's element has the name of its field. */
const TERMS = [
  ['functions', 'function'],
  ['legalStatuses', 'legalStatus'],
  ['mandates', 'mandate'],
  ['places', 'place'],
] as const;

function writeTerm(dialect: EacDialect, tag: string, { name, role, dates, note }: AuthorityTerm): XmlContent {
  const isPlace = tag === 'place';
  const label = isPlace ? (dialect.isSecond ? 'placeName' : 'placeEntry') : 'term';
  const names = dialect.inEach(label, name);
  const roles = isPlace ? dialect.inEach('placeRole', role) : [];
  const rest = [writeDates(dates), writeNote(dialect, note)];
  // Where there is only a note, the term that 2.0 requires stays empty.
  if (dialect.isSecond) return element(tag, {}, name ? names : element(label), roles, rest);
  const [single, ...translations] = isPlace ? roles : names;
  return [
    element(tag, {}, single, isPlace && names, rest),
    translations.map((translation) => element(tag, { localType: 'translation' }, translation)),
  ];
}

/** ISAAR(CPF) 5.2. */
export function writeDescription(dialect: EacDialect, record: PublicAuthority): Xml | undefined {
  const existence = filled('existDates', {}, writeDates(record.datesOfExistence));
  const terms = TERMS.map(([key, tag]) =>
    filled(key, {}, lines(record[key].map((term) => writeTerm(dialect, tag, term)))),
  );
  return filled(
    'description',
    {},
    lines(
      dialect.isSecond ? [terms, existence] : [existence, terms],
      writeProse(dialect, 'structureOrGenealogy', record.structure),
      writeProse(dialect, 'generalContext', record.generalContext),
      writeProse(dialect, 'biogHist', record.history),
    ),
  );
}
