import { valuesOf } from '@metroon/language';
import { sameValue, type InstitutionDraft, type Relation } from '@metroon/model';
import {
  countriesDiffer,
  identifierKey,
  isId,
  nameKey,
  overlap,
  recordKeys,
  townsOf,
  traitsOf,
} from '@metroon/store';
import type { ExportedIds } from './exported-ids';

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
    return owner.record.relations.map((relation) =>
      relation.institutionId ? relation : { ...relation, institutionId: this.find(owner, relation) },
    );
  }

  /**
   * An export gives its links by the exporter's ids. One whose record is neither here nor known by its name
   * is kept, since that record keeps its id if it comes later. Only a relation that was added to a stored record is looked up.
   */
  linkExported(owner: Target & { stored?: Target }, ids: ExportedIds): Relation[] {
    const before = owner.stored?.record.relations;
    return owner.record.relations.map((relation) => {
      const { institutionId: id } = relation;
      if (before?.some((known) => sameValue(known, relation)) ?? !id) return relation;
      const here = id && ids.here(id);
      const named = here ?? this.find(owner, relation, id ? ids.arrivedAlone : undefined);
      return { ...relation, institutionId: named ?? (id && isId(id) ? id : undefined) };
    });
  }

  private find(owner: Target, relation: Relation, excluded?: Set<string>): string | undefined {
    const keys = relationKeys(relation);
    const isOther = ({ id }: Target): boolean => id !== owner.id && !excluded?.has(id);
    const nearby = [...new Set(keys.flatMap((key) => this.inFile.get(key) ?? []))].filter(isOther);
    const named = nearby.length > 0 ? nearby : this.inDirectory(keys).filter(isOther);
    return named.length > 0 ? this.choose(owner, named)?.id : undefined;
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
