import { compact } from '@metroon/language';
import { identifiersOf, type PublicAuthority, type PublicInstitution } from '@metroon/model';
import { identifierKey } from '../records/match-keys';

// An institution and its own authority record are linked from either side: the institution names the
// record in `authority`, or the record gives the institution's identifier as its ISIL or repository code.

export function repositoryCodesOf({ entityIdentifiers }: PublicAuthority): string[] {
  return entityIdentifiers
    .filter(({ scheme = '' }) => /isil|repository/i.test(scheme))
    .map(({ value }) => compact(value));
}

export function ownAuthorityKeys(institution: PublicInstitution): string[] {
  return [
    ...(institution.authority ? [institution.authority] : []),
    ...identifiersOf(institution).map(({ value }) => value),
  ].map(identifierKey);
}

export function describes(authority: PublicAuthority, institution: PublicInstitution): boolean {
  const codes = repositoryCodesOf(authority);
  return (
    compact(institution.authority ?? '') === compact(authority.identifier) ||
    identifiersOf(institution).some(({ value }) => codes.includes(compact(value)))
  );
}
