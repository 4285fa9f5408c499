import { compact } from '@metroon/language';
import {
  identifiersOf,
  type Authority,
  type Description,
  type Grant,
  type Institution,
  type RecordContent,
  type RecordKind,
} from '@metroon/model';
import {
  DescriptionRepository,
  identifierKey,
  InstitutionRepository,
  type StoredInstitution,
  type StoredUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { joinScopes, NO_SCOPE, scopeOfInstitution, type Scope } from './policy';

/**
 * The scopes of the creators that an institution maintains. Names are left out, because an archivist could
 * gain rights by renaming it.
 */
export function maintainerScopes({ id, record }: StoredInstitution): string[] {
  return [`holder:${id}`, ...identifiersOf(record).map(({ value }) => `agency:${compact(value)}`)];
}

/** The scopes of the creators that registrars made for their area, with no institution to maintain them. */
export function areaScopes({ countries, regions }: Grant): string[] {
  return [...countries.map((code) => `country:${code}`), ...regions.map((value) => `region:${value}`)];
}

/** Finds the scope that a record belongs to. */
@Injectable()
export class ScopeService {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly dataSource: DataSource,
  ) {}

  async of<Kind extends RecordKind>(
    kind: Kind,
    record: RecordContent[Kind],
    id: string,
    manager = this.dataSource.manager,
  ): Promise<Scope> {
    if (kind === 'institution') return scopeOfInstitution(id, record as Institution);
    if (kind === 'authority') return this.ofAuthority(record as Authority, manager);
    const unit = record as Description;
    return this.ofUnit(unit, unit.holderId ? [] : await this.unitsAbove(unit, manager), manager);
  }

  async ofUnit({ holderId }: Description, above: StoredUnit[], manager?: EntityManager): Promise<Scope> {
    return this.ofHolder(
      holderId ?? above.findLast(({ record }) => record.holderId)?.record.holderId,
      manager,
    );
  }

  async ofHolder(id: string | undefined, manager = this.dataSource.manager): Promise<Scope> {
    const holder = id ? await this.institutions.getAny(manager, id) : undefined;
    return holder ? scopeOfInstitution(holder.id, holder.record) : NO_SCOPE;
  }

  /** From the top down. */
  async unitsAbove(
    { parentId }: Pick<Description, 'parentId'>,
    manager = this.dataSource.manager,
  ): Promise<StoredUnit[]> {
    return parentId ? this.descriptions.getLine(manager, parentId) : [];
  }

  private async ofAuthority({ scopes }: Authority, manager: EntityManager): Promise<Scope> {
    const valuesAfter = (prefix: string): string[] =>
      scopes.filter((scope) => scope.startsWith(prefix)).map((scope) => scope.slice(prefix.length));
    const agencies = await this.institutions.findByKeys(manager, valuesAfter('agency:').map(identifierKey));
    // A code that several institutions share is ignored, because it does not tell which is the maintainer.
    const maintainers = [
      ...(await this.institutions.getMany(manager, valuesAfter('holder:'))),
      ...[...agencies.values()].filter(({ length }) => length === 1).flat(),
    ];
    return joinScopes([
      ...maintainers.map(({ id, record }) => scopeOfInstitution(id, record)),
      { ...NO_SCOPE, countries: valuesAfter('country:'), regions: valuesAfter('region:') },
    ]);
  }
}
