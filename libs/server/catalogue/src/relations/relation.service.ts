import { compact, originalOf, showText } from '@metroon/language';
import {
  authorityPath,
  distinct,
  headingOf,
  inverseOf,
  RELATION_CATEGORIES,
  yearsOf,
  type AuthorityRelation,
  type Era,
  type RelatedAuthority,
} from '@metroon/model';
import type { Reader } from '@metroon/platform';
import {
  isMeant,
  numberKeys,
  overlap,
  PublishedAuthorityRepository,
  relationKeys,
  targetKeys,
  type PublishedAuthority,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';

type ResolvedRelation = Omit<AuthorityRelation, 'target'> & {
  other?: PublishedAuthority;
  statedByOther: boolean;
};

/** How far the timeline follows predecessors of predecessors. */
const MOST_STEPS = 8;
/** How many bodies the timeline shows on each side. */
const MOST_ERAS = 20;

/** The record that a relation means: by its number, or failing that the only one of that name in the owner's scope. */
function targetOf(
  relation: AuthorityRelation,
  owner: PublishedAuthority,
  candidates: { one: PublishedAuthority; keys: string[] }[],
): PublishedAuthority | undefined {
  const keys = relationKeys(relation, owner.record);
  const named = candidates.filter(
    (candidate) => candidate.one.id !== owner.id && overlap(keys, candidate.keys),
  );
  const { target: value, name } = relation;
  const numbered = named.filter(
    ({ one, keys: theirs }) =>
      value &&
      overlap(numberKeys({ value }), theirs) &&
      isMeant({ value }, { names: [name], scopes: owner.record.scopes }, one.record),
  );
  const byName = named.filter(({ keys: theirs }) =>
    overlap(relationKeys({ ...relation, target: undefined }, owner.record), theirs),
  );
  const full = (found: typeof named): typeof named => found.filter(({ one }) => !one.record.toComplete);
  return (full(numbered)[0] ?? numbered[0] ?? [full(byName), byName].find(({ length }) => length === 1)?.[0])
    ?.one;
}

/** A relation is stored in the record that states it, and found from the other end when that is read. */
@Injectable()
export class RelationService {
  constructor(private readonly published: PublishedAuthorityRepository) {}

  async relationsOf(
    reader: Reader,
    authority: PublishedAuthority,
  ): Promise<{ related: RelatedAuthority[]; succession: Era[] }> {
    const resolved = await this.resolveRelations(authority);
    const related = resolved.map(({ other, name, ...relation }) => ({
      ...relation,
      name: other ? headingOf(other.record) : name,
      category: RELATION_CATEGORIES[relation.kind],
      id: other?.id ?? null,
      url: other ? authorityPath(reader.interfaceLang, other.id) : null,
    }));
    const earlier = await this.follow(reader, authority, resolved, -1);
    const later = await this.follow(reader, authority, resolved, 1);
    const own = eraOf(reader, { name: headingOf(authority.record), other: authority }, 0);
    const succession = [...earlier, own, ...later].sort(
      (a, b) => a.step - b.step || (a.years.from ?? 0) - (b.years.from ?? 0),
    );
    const { compare } = new Intl.Collator(reader.lang, { numeric: true });
    related.sort(
      (a, b) =>
        compare(a.dates?.from ?? '', b.dates?.from ?? '') ||
        compare(showText(a.name, reader.lang).text, showText(b.name, reader.lang).text),
    );
    return { related, succession: succession.length > 1 ? succession : [] };
  }

  private async resolveRelations(authority: PublishedAuthority): Promise<ResolvedRelation[]> {
    const { record } = authority;
    const found = await this.published.findByKeys(
      record.relations.flatMap((relation) => relationKeys(relation, record)),
      targetKeys(record),
    );
    const candidates = distinct([authority, ...found], ({ id }) => id).map((one) => ({
      one,
      keys: targetKeys(one.record),
    }));
    const own = record.relations.map(({ target, ...relation }): ResolvedRelation => ({
      ...relation,
      other: targetOf({ ...relation, target }, authority, candidates),
      statedByOther: false,
    }));
    const theirs = found.flatMap((other) =>
      other.record.relations
        .filter((relation) => targetOf(relation, other, candidates.slice(0, 1)))
        .map(({ kind, dates, note, role }): ResolvedRelation => ({
          kind: inverseOf(kind),
          name: headingOf(other.record),
          dates,
          note,
          role,
          other,
          statedByOther: true,
        })),
    );
    const isRepeated = (relation: ResolvedRelation): boolean =>
      own.some(
        ({ other, kind, dates }) =>
          other?.id === relation.other?.id &&
          RELATION_CATEGORIES[kind] === RELATION_CATEGORIES[relation.kind] &&
          (!dates || !relation.dates || dates.from?.slice(0, 4) === relation.dates.from?.slice(0, 4)),
      );
    return [...own, ...theirs.filter((relation) => !isRepeated(relation))];
  }

  private async follow(
    reader: Reader,
    start: PublishedAuthority,
    first: ResolvedRelation[],
    direction: 1 | -1,
  ): Promise<Era[]> {
    const kind = direction > 0 ? 'succeededBy' : 'succeeds';
    const seen = new Set([start.id]);
    const eras: Era[] = [];
    let resolved = first;
    for (let step = 1; step <= MOST_STEPS && resolved.length > 0 && eras.length < MOST_ERAS; step++) {
      const unseen: ResolvedRelation[] = [];
      for (const relation of resolved) {
        const key = relation.other?.id ?? compact(originalOf(relation.name).text);
        if (relation.kind !== kind || seen.has(key)) continue;
        seen.add(key);
        unseen.push(relation);
      }
      const reached = unseen.slice(0, MOST_ERAS - eras.length);
      eras.push(...reached.map((relation) => eraOf(reader, relation, step * direction)));
      resolved = (
        await Promise.all(reached.flatMap(({ other }) => (other ? [this.resolveRelations(other)] : [])))
      ).flat();
    }
    return eras;
  }
}

/** A body with no record has no known span, unless its name ends with its years. */
function eraOf(reader: Reader, { name, other }: Pick<ResolvedRelation, 'name' | 'other'>, step: number): Era {
  const [, text, from, to] = /\b((\d{4}) ?[-–] ?(\d{4})?)\.*\)$/.exec(originalOf(name).text) ?? [];
  const dates = other?.record.datesOfExistence ?? (text ? { text, from, to } : undefined);
  return {
    id: other?.id ?? null,
    name: showText(other ? headingOf(other.record) : name, reader.lang),
    url: other && step !== 0 ? authorityPath(reader.interfaceLang, other.id) : null,
    step,
    years: yearsOf(dates ? [dates] : []),
    datesText: dates?.text ?? null,
  };
}
