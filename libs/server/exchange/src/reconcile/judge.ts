import { compact, valuesOf } from '@metroon/language';
import { describes } from '@metroon/store';
import { namesOf, type Entity } from './entity';
import { TESTS, type Evidence } from './evidence';
import { AskedName, KINSHIPS, type Kinship } from './name-likeness';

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

interface Weighed extends Found {
  kinship: Kinship | undefined;
  nameScore: number;
  agreements: number;
  conflicts: boolean;
  hasIdentifier: boolean;
}

const NAME_SCORES = { same: 100, reordered: 95, qualified: 90, respelt: 85, least: 20, mostSimilar: 80 };
/** What a record keeps of its score when a property contradicts it, and when it does not say. */
const KEPT = { conflict: 0.5, silence: 0.95 };
/** Every archive numbers its records from 1, so a short number says little on its own. */
const isTelling = (code: string): boolean => /\p{L}|\d{6}/u.test(compact(code));

function weigher(name: string, evidence: Evidence[]): (found: Found) => Weighed {
  const [asked, isCode] = [new AskedName(name), TESTS.identifier(name)];
  return ({ entity, isWhole }) => {
    const names = namesOf(entity).flatMap(valuesOf);
    const kinships = names.map((one) => asked.kinshipWith(one));
    const kinship =
      isTelling(name) && isCode(entity) ? 'same' : KINSHIPS.find((one) => kinships.includes(one));
    const similarity = Math.max(...names.map((one) => asked.similarityTo(one)));
    const { least, mostSimilar, respelt } = NAME_SCORES;
    const verdicts = evidence.map(({ test }) => test(entity));
    return {
      entity,
      isWhole,
      kinship,
      nameScore: kinship
        ? NAME_SCORES[kinship]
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
function withoutOwnRecords(all: Weighed[]): Weighed[] {
  const institutions = all.flatMap(({ entity }) => (entity.kind === 'institution' ? [entity.record] : []));
  return all.filter(
    ({ entity }) =>
      entity.kind === 'institution' || !institutions.some((one) => describes(entity.record, one)),
  );
}

/** The record that is certainly meant, if there is one. */
function certainAmong(all: Weighed[], evidence: Evidence[], isComplete: boolean): Weighed | undefined {
  const namesakes = withoutOwnRecords(all.filter(({ kinship, isWhole }) => kinship ?? isWhole));
  const identified = withoutOwnRecords(all.filter(({ hasIdentifier }) => hasIdentifier));
  if (identified.length > 0) {
    const standsAlone =
      namesakes.length === 0 &&
      evidence.some(({ property, values }) => property === 'identifier' && values.every(isTelling));
    return only(identified.filter((one) => !one.conflicts && (standsAlone || namesakes.includes(one))));
  }
  // A namesake of which nothing is known may still be the one.
  const left = isComplete ? only(namesakes.filter(({ conflicts }) => !conflicts)) : undefined;
  if (!left?.kinship) return undefined;
  const isPerson = left.entity.kind === 'authority' && left.entity.record.entityType === 'person';
  const isSameName = left.kinship === 'same' || (left.kinship === 'reordered' && isPerson);
  return left.agreements > 0 || (isSameName && namesakes.length === 1) ? left : undefined;
}

/** The best first. Without `isComplete` there may be namesakes that are not among those found. */
export function judge(name: string, evidence: Evidence[], found: Found[], isComplete: boolean): Judged[] {
  const all = found.map(weigher(name, evidence));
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
