import type { Authority, AuthorityTerm, PublicAuthority } from '@metroon/model';
import { onlyAllowed, whole, type AllowList } from './allow-list';
import { PUBLIC_CONTROL_AREA, PUBLIC_DATES, PUBLIC_IDENTIFIER, PUBLIC_NAME } from './shared-groups';

const TERM: AllowList<AuthorityTerm> = { ...whole('name', 'role', 'note'), dates: PUBLIC_DATES };

/** `unmapped` is not listed. `scopes` is, because relations are resolved by it; the API's view leaves it out. */
const AUTHORITY: AllowList<Authority> = {
  ...whole(
    'identifier',
    'identifierScheme',
    'entityType',
    'parallelNames',
    'history',
    'structure',
    'generalContext',
  ),
  ...whole('toComplete', 'mergedInto', 'scopes'),
  ...PUBLIC_CONTROL_AREA,
  aliases: PUBLIC_IDENTIFIER,
  entityIdentifiers: PUBLIC_IDENTIFIER,
  authorisedNames: PUBLIC_NAME,
  standardisedNames: PUBLIC_NAME,
  otherNames: PUBLIC_NAME,
  datesOfExistence: PUBLIC_DATES,
  places: TERM,
  legalStatuses: TERM,
  functions: TERM,
  mandates: TERM,
  relations: { ...whole('kind', 'name', 'target', 'role', 'note'), dates: PUBLIC_DATES },
  resources: { ...whole('name', 'identifier', 'url', 'type', 'role', 'note'), dates: PUBLIC_DATES },
};

/** What the public may see of a creator. */
export function publicAuthority(record: Authority): PublicAuthority {
  return onlyAllowed(record, AUTHORITY);
}
