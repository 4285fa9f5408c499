import { valuesOf } from '@metroon/language';
import type { InstitutionDraft, Relation } from '@metroon/model';
import { identifierKey, nameKey, recordKeys } from '../institutions/match-keys';
import { countriesDiffer, overlap, townsOf } from './matching/likeness';
import { traitsOf } from './matching/traits';

interface Target {
  id: string;
  record: InstitutionDraft;
}

/** A file gives the other institution by its name or by its identifier. */
export function relationKeys({ name }: Relation): string[] {
  return valuesOf(name).flatMap((value) => [nameKey(value), identifierKey(value)]);
}

/** Finds the records that relations name: in the same file, and failing that in the directory. */
export class RelationLinker {
  private readonly inFile = new Map<string, Target[]>();

  constructor(
    fileRecords: Target[],
    private readonly inDirectory: (keys: string[]) => Target[],
  ) {
    for (const target of fileRecords) {
      for (const key of recordKeys(target.record))
        if (!this.inFile.get(key)?.push(target)) this.inFile.set(key, [target]);
    }
  }

  link(owner: Target): Relation[] {
    return owner.record.relations.map((relation) => {
      if (relation.institutionId) return relation;
      const keys = relationKeys(relation);
      const nearby = [...new Set(keys.flatMap((key) => this.inFile.get(key) ?? []))].filter(
        ({ id }) => id !== owner.id,
      );
      const named = nearby.length > 0 ? nearby : this.inDirectory(keys).filter(({ id }) => id !== owner.id);
      return { ...relation, institutionId: named.length > 0 ? this.choose(owner, named)?.id : undefined };
    });
  }

  /** The only one in the country, or else the only one in the town. */
  private choose(owner: Target, named: Target[]): Target | undefined {
    const own = traitsOf(owner.record);
    const inCountry = named
      .map((target) => ({ target, traits: traitsOf(target.record) }))
      .filter(({ traits }) => !countriesDiffer(own, traits));
    const chosen =
      inCountry.length > 1
        ? inCountry.filter(({ traits }) => overlap(townsOf(own), townsOf(traits)))
        : inCountry;
    return chosen.length === 1 ? chosen[0]?.target : undefined;
  }
}
