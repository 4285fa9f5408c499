import type { AuthorityEntry } from '@metroon/formats';
import {
  distinct,
  isMintedForAuthority,
  sameValue,
  type Authority,
  type AuthorityDraft,
} from '@metroon/model';
import { authorityKeys, everyNameOf, headingKeys, namesAlike, overlap } from '@metroon/store';
import { mergeIdentifiers } from '../merging/merge-identifiers';
import type { AuthorityPool, StoredAuthority } from './authority-pool';
import { agencies } from './merge-authority';

/** An export adds the target of a relation that was found by name, and has neither scopes nor unmapped values. */
function isCopyOf(stored: Authority, copy: AuthorityDraft): boolean {
  const relations = copy.relations.map((relation, index) => ({
    ...relation,
    target: stored.relations[index]?.target && relation.target,
  }));
  return sameValue({ ...copy, relations, scopes: stored.scopes, unmapped: stored.unmapped }, stored);
}

/** The record of which a directory's export is a copy. A name alone never decides, so its namesakes stay apart. */
export function findOriginal(copy: AuthorityDraft, pool: AuthorityPool): StoredAuthority | undefined {
  const earlier = copy.aliases.map(({ value }) => value).filter(isMintedForAuthority);
  const numbered = pool
    .withAny(authorityKeys(copy))
    .filter(
      ({ record }) =>
        record.identifier === copy.identifier ||
        earlier.includes(record.identifier) ||
        record.aliases.some(
          ({ value }) =>
            value === copy.identifier &&
            (isMintedForAuthority(value) || overlap(headingKeys(copy), headingKeys(record))),
        ),
    );
  const isRenamed = ({ record }: StoredAuthority): boolean =>
    agencies(copy).length > 0 && agencies(record).length > 0
      ? overlap(agencies(copy), agencies(record))
      : namesAlike(everyNameOf(copy), record);
  return (
    numbered.find(({ record }) => isCopyOf(record, copy)) ??
    numbered.find(({ record }) => overlap(headingKeys(copy), headingKeys(record))) ??
    numbered.find((one) => isMintedForAuthority(one.record.identifier) || isRenamed(one))
  );
}

/** An exported copy replaces the stored record in every language, unless it is minimal and the stored one is full. */
export function mergeCopy(stored: Authority, { record }: AuthorityEntry): Authority {
  if (isCopyOf(stored, record) || (record.toComplete && !stored.toComplete)) return stored;
  return {
    ...record,
    ...(record.identifier !== stored.identifier && mergeIdentifiers(stored, record)),
    scopes: distinct([...stored.scopes, ...record.scopes]),
    unmapped: stored.unmapped,
  } as Authority;
}
