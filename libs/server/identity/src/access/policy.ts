import { mainSite, type Grant, type InstitutionDraft } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { regionsOf } from '@metroon/store';

/** Whose an object is. One that is nobody's is for admins alone. */
export type Scope = Omit<Grant, 'role'>;

/** To `oversee` is to review, to appoint archivists, and to create, remove or renumber an institution. */
export type Action = 'edit' | 'oversee';

export const NO_SCOPE: Scope = { countries: [], regions: [], institutionIds: [] };

const share = (a: string[], b: string[]): boolean => a.some((value) => b.includes(value));

/** The one function that decides who may do what with an object. */
export function may(grant: Grant, action: Action, scope: Scope): boolean {
  if (grant.role === 'admin') return true;
  if (grant.role === 'registrar')
    return share(grant.countries, scope.countries) || share(grant.regions, scope.regions);
  return action === 'edit' && share(grant.institutionIds, scope.institutionIds);
}

export function assertMay(grant: Grant, action: Action, scope: Scope): void {
  if (!may(grant, action, scope)) throw new HttpProblem(403, 'forbidden');
}

/** Its own country and the region of its main site. A branch elsewhere gives no other registrar a say. */
export function scopeOfInstitution(id: string, record: InstitutionDraft): Scope {
  const site = mainSite(record.sites);
  const country = record.country ?? site?.country;
  return {
    institutionIds: [id],
    countries: country ? [country] : [],
    regions: site ? regionsOf({ country, sites: [{ ...site, country }] }).map(([value]) => value) : [],
  };
}

export function joinScopes(scopes: Scope[]): Scope {
  return {
    countries: scopes.flatMap(({ countries }) => countries),
    regions: scopes.flatMap(({ regions }) => regions),
    institutionIds: scopes.flatMap(({ institutionIds }) => institutionIds),
  };
}
