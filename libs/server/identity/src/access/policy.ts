import { mainSite, type Grant, type InstitutionDraft } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { regionsOf } from '@metroon/store';

/** The countries, regions and institutions that an object belongs to. With none, only admins may touch it. */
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

/** Only its own country and its main site's region count, so a branch elsewhere gives other registrars no rights. */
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
