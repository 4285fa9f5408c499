import { compact, valuesOf } from '@metroon/language';
import { describes } from '@metroon/store';
import { namesOf, type Entity } from './entity';
import { TESTS, type Evidence } from './evidence';
import { AskedName, NAME_MATCHES, type NameMatch } from './name-likeness';

export interface Found {
  entity: Entity;
  /** The search took the query for a whole name or identifier of it, perhaps in another script. */
  isWhole: boolean;
}

export interface Judged {
  entity: Entity;
  score: number;
  match: boolean;
}

interface Scored extends Found {
  nameMatch: NameMatch | undefined;
  nameScore: number;
  agreements: number;
  conflicts: boolean;
  hasIdentifier: boolean;
}

const NAME_SCORES = { same: 100, reordered: 95, qualified: 90, respelt: 85, least: 20, mostSimilar: 80 };
/** The share of its score that a record keeps when it contradicts a property, and when it has no value for one. */
const KEPT = { conflict: 0.5, silence: 0.95 };
/** A short plain number recurs in every archive, so it cannot identify a record on its own. */
const isDistinctive = (code: string): boolean => /\p{L}|\d{6}/u.test(compact(code));

function scorer(name: string, evidence: Evidence[]): (found: Found) => Scored {
  const asked = new AskedName(name);
  const isCode = TESTS.identifier(name);
  return ({ entity, isWhole }) => {
    const names = namesOf(entity).flatMap(valuesOf);
    const nameMatches = names.map((one) => asked.matchWith(one));
    const nameMatch =
      isDistinctive(name) && isCode(entity) ? 'same' : NAME_MATCHES.find((one) => nameMatches.includes(one));
    const similarity = Math.max(...names.map((one) => asked.similarityTo(one)));
    const { least, mostSimilar, respelt } = NAME_SCORES;
    const verdicts = evidence.map(({ test }) => test(entity));
    return {
      entity,
      isWhole,
      nameMatch,
      nameScore: nameMatch
        ? NAME_SCORES[nameMatch]
        : isWhole
          ? respelt
          : least + similarity * (mostSimilar - least),
      agreements: verdicts.filter(Boolean).length,
      conflicts: verdicts.includes(false),
      hasIdentifier: evidence.some(({ property }, index) => property === 'identifier' && verdicts[index]),
    };
  };
}

const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/** An institution's own authority record is no namesake of it. */
function withoutOwnRecords(all: Scored[]): Scored[] {
  const institutions = all.flatMap(({ entity }) => (entity.kind === 'institution' ? [entity.record] : []));
  return all.filter(
    ({ entity }) =>
      entity.kind === 'institution' || !institutions.some((one) => describes(entity.record, one)),
  );
}

/** The record that is certainly meant, if there is one. */
function certainAmong(all: Scored[], evidence: Evidence[], isComplete: boolean): Scored | undefined {
  const namesakes = withoutOwnRecords(all.filter(({ nameMatch, isWhole }) => nameMatch ?? isWhole));
  const identified = withoutOwnRecords(all.filter(({ hasIdentifier }) => hasIdentifier));
  if (identified.length > 0) {
    const standsAlone =
      namesakes.length === 0 &&
      evidence.some(({ property, values }) => property === 'identifier' && values.every(isDistinctive));
    return only(identified.filter((one) => !one.conflicts && (standsAlone || namesakes.includes(one))));
  }
  // A namesake that no property contradicts may still be the one meant, so a match needs exactly one left.
  const left = isComplete ? only(namesakes.filter(({ conflicts }) => !conflicts)) : undefined;
  if (!left?.nameMatch) return undefined;
  const isPerson = left.entity.kind === 'authority' && left.entity.record.entityType === 'person';
  const isSameName = left.nameMatch === 'same' || (left.nameMatch === 'reordered' && isPerson);
  return left.agreements > 0 || (isSameName && namesakes.length === 1) ? left : undefined;
}

/** The best first. Without `isComplete` there may be namesakes that are not among those found. */
export function judge(name: string, evidence: Evidence[], found: Found[], isComplete: boolean): Judged[] {
  const all = found.map(scorer(name, evidence));
  const certain = certainAmong(all, evidence, isComplete);
  const bestAgreeing = Math.max(
    0,
    ...all.filter((one) => one.agreements > 0 && !one.conflicts).map((one) => one.nameScore),
  );
  return all
    .filter(({ conflicts, nameScore }) => !conflicts || nameScore > bestAgreeing)
    .map((one) => {
      const { entity, nameScore, conflicts, agreements, hasIdentifier } = one;
      const kept = conflicts ? KEPT.conflict : agreements < evidence.length ? KEPT.silence : 1;
      const score = Math.round(Math.max(nameScore, hasIdentifier ? NAME_SCORES.qualified : 0) * kept);
      return { entity, score: one === certain ? NAME_SCORES.same : score, match: one === certain };
    })
    .sort((a, b) => Number(b.match) - Number(a.match) || b.score - a.score);
}
