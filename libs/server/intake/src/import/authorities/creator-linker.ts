import { originalOf, valuesOf } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import {
  emptyAuthority,
  isMintedForAuthority,
  MINTED,
  outsideIdentifier,
  type Creator,
} from '@metroon/model';
import { isBareName, isMeant, nameKey, namesAlike, numberKeys, sharesScope } from '@metroon/store';
import type { AuthorityPool, StoredAuthority } from './authority-pool';

/** A creator as one unit names it. */
export interface Mention {
  creator: Creator;
  /** The holder's own scope first, then those of the full records that are the holder's too. */
  scopes: [string, ...string[]];
}

const nameKeysOf = ({ name }: Creator): string[] => valuesOf(name).map(nameKey);

function byNumber({ creator, scopes }: Mention, pool: AuthorityPool): StoredAuthority | undefined {
  const number = creator.authorityNumber;
  const mention = { names: [creator.name], scopes, entityType: creator.entityType };
  const found = number
    ? pool
        .withAny(numberKeys(number))
        .filter(({ record }) => isMintedForAuthority(number.value) || isMeant(number, mention, record))
    : [];
  // Two agencies may use one number.
  const full = found.filter(({ record }) => !record.toComplete);
  return (
    full.find(({ record }) => namesAlike(mention.names, record)) ??
    full.find(({ record }) => sharesScope(scopes, record.scopes)) ??
    found[0]
  );
}

/** Matches a name only within the same holder, because a namesake at another holder may be someone else. */
function byName({ creator, scopes }: Mention, pool: AuthorityPool): StoredAuthority | undefined {
  const { entityType, authorityNumber } = creator;
  const namesakes = pool.withAny(nameKeysOf(creator)).filter(({ record }) => {
    // A bare name from AtoM's file of creators belongs to no holder, and is found as the full records of that file are.
    const isOneHolders = isBareName(record) && record.scopes.some((scope) => scope.startsWith('holder:'));
    const inScope = isOneHolders ? record.scopes.includes(scopes[0]) : sharesScope(scopes, record.scopes);
    return (
      inScope &&
      (!entityType || !record.entityType || entityType === record.entityType) &&
      (!authorityNumber || record.identifierScheme === MINTED)
    );
  });
  const full = namesakes.filter(({ record }) => !record.toComplete);
  return full.length === 1 ? full[0] : namesakes.find(({ record }) => record.toComplete);
}

function link(mention: Mention, pool: AuthorityPool): StoredAuthority {
  const { creator, scopes } = mention;
  const number = creator.authorityNumber;
  const outside = number && outsideIdentifier(number);
  const isMinted = isMintedForAuthority(number?.value);
  const numbered = number && {
    identifier: number.value,
    identifierScheme: isMinted ? MINTED : outside?.scheme,
    entityIdentifiers: outside ? [outside] : [],
  };
  const known = byNumber(mention, pool);
  const named = known || isMinted ? undefined : byName(mention, pool);
  if (named?.record.toComplete && numbered)
    pool.change(
      named,
      { ...named.record, ...numbered },
      isBareName(named.record) || pool.isPublished(named) ? 'publish' : 'draft',
    );
  return (
    known ??
    named ??
    pool.create(
      {
        ...emptyAuthority(creator.name),
        ...numbered,
        entityType: creator.entityType,
        scopes,
        toComplete: true,
      },
      'draft',
    )
  );
}

/** Gives each creator its authority record, or a minimal one. */
export async function linkCreators(
  mentions: Mention[],
  pool: AuthorityPool,
  lexicon: Lexicon,
): Promise<void> {
  await pool.load(
    [],
    mentions.flatMap(({ creator }) => creator.authorityId ?? []),
  );
  // Some files keep a date or "unknown" where the creator should be.
  const isName = ({ name, authorityNumber }: Creator): boolean =>
    authorityNumber !== undefined ||
    (/\p{L}/u.test(originalOf(name).text) && !lexicon.isPlaceholder(originalOf(name).text));
  const open = mentions.filter(({ creator }) => !pool.get(creator.authorityId) && isName(creator));
  await pool.load(
    open.flatMap(({ creator }) => [
      ...nameKeysOf(creator),
      ...(creator.authorityNumber ? numberKeys(creator.authorityNumber) : []),
    ]),
  );
  const answers = new Map<string, string>();
  for (const mention of open.sort(
    (a, b) => Number(!a.creator.authorityNumber) - Number(!b.creator.authorityNumber),
  )) {
    const question = JSON.stringify([mention.creator, mention.scopes[0]]);
    mention.creator.authorityId = answers.get(question) ?? link(mention, pool).id;
    answers.set(question, mention.creator.authorityId);
  }
}
