import { assertMay, scopeOfInstitution, ScopeService, type Action, type Scope } from '@metroon/identity';
import { identifiersOf, sameValue, type Account, type Description, type Institution } from '@metroon/model';
import {
  changesOf,
  DescriptionRepository,
  nextRevision,
  RecordStore,
  skeletonOf,
  type AnyRecord,
  type Provenance,
  type Revision,
  type Stored,
  type StoredUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Edit } from '../proposals/edit';
import { CreatorLinkService } from './creator-link.service';

/** What only a registrar may change in an institution, since rights follow from it. */
const rightsBasisOf = (record: Institution): unknown => [
  identifiersOf(record).map(({ value }) => value),
  scopeOfInstitution('', record).countries,
];

function descendantsOf(id: string, tree: StoredUnit[]): StoredUnit[] {
  const children = Map.groupBy(tree, ({ record }) => record.parentId);
  const found = [...(children.get(id) ?? [])];
  for (const unit of found) for (const child of children.get(unit.id) ?? []) found.push(child);
  return found;
}

/**
 * A person's first edit saves the record as imports left it, so that later imports can tell which changes are
 * theirs.
 */
function byPerson<Content>(stored: Stored<Content>, revision: Revision<Content>): Revision<Content> {
  return { ...revision, imported: stored.imported ?? (stored.sample ? undefined : stored.record) };
}

/** Checks and writes an edit, with all that it brings about in a tree. */
@Injectable()
export class ApplyEditService {
  constructor(
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly descriptions: DescriptionRepository,
    private readonly creatorLinks: CreatorLinkService,
  ) {}

  /** Requires rights to every scope that an edit touches, both before and after it. Resolves to those scopes. */
  async authorise(account: Account, least: Action, edit: Edit, manager: EntityManager): Promise<Scope[]> {
    const { kind, id, stored, record, action } = edit;
    const scopes = [];
    for (const version of stored ? [stored.record, record] : [record])
      scopes.push(await this.scopes.of(kind, version, id, manager));
    if (edit.kind === 'description') scopes.push(...(await this.scopesInTree(edit, manager)));
    const needsRegistrar =
      kind === 'institution' &&
      (!stored ||
        stored.removed ||
        action === 'remove' ||
        !sameValue(rightsBasisOf(stored.record), rightsBasisOf(record)));
    for (const scope of scopes) assertMay(account, needsRegistrar ? 'oversee' : least, scope);
    return scopes;
  }

  /** Resolves to the new version. */
  async apply(edit: Edit, provenance: Provenance, manager: EntityManager): Promise<number> {
    const { kind, id, stored, record, action } = edit;
    const revision = stored
      ? byPerson<AnyRecord>(stored, { ...nextRevision<AnyRecord>(stored, action), record })
      : { id, version: 1, record, sample: false, action, imported: skeletonOf(record) };
    const below = edit.kind === 'description' ? await this.revisionsBelow(edit, manager) : [];
    if (edit.kind === 'description') await this.renameCreators(edit, provenance, manager);
    await this.store.save(manager, changesOf(kind, [revision, ...below]), provenance);
    return revision.version;
  }

  private async renameCreators(
    edit: Edit<'description'>,
    provenance: Provenance,
    manager: EntityManager,
  ): Promise<void> {
    const revisions = (await this.creatorLinks.findFollowing(edit, manager)).map(({ linked, record }) =>
      byPerson(linked, { ...nextRevision(linked, 'publish'), record }),
    );
    await this.store.save(manager, { kind: 'authority', revisions }, provenance);
  }

  private async unitsBelow(
    { id, stored }: Edit<'description'>,
    manager: EntityManager,
  ): Promise<StoredUnit[]> {
    return stored ? descendantsOf(id, await this.descriptions.getTrees(manager, [stored.record.rootId])) : [];
  }

  /** A unit that is added, moved or removed changes its parents' trees, and takes along units that may have other holders. */
  private async scopesInTree(edit: Edit<'description'>, manager: EntityManager): Promise<Scope[]> {
    const before = edit.stored?.record;
    const after = edit.record;
    const isMoved = before?.parentId !== after.parentId;
    const hides = before?.internal !== after.internal;
    if (!isMoved && !hides && edit.action !== 'remove' && edit.stored?.publishedVersion !== null) return [];
    const scopes = [];
    for (const unit of isMoved ? [before, after] : [])
      if (unit?.parentId)
        scopes.push(await this.scopes.of('description', { ...unit, holderId: undefined }, edit.id, manager));
    const holders = new Set(
      (await this.unitsBelow(edit, manager)).flatMap(({ record }) => record.holderId ?? []),
    );
    for (const holder of holders) scopes.push(await this.scopes.ofHolder(holder, manager));
    return scopes;
  }

  /** When a unit is removed, restored, moved to another tree or first published, so are the units below it. */
  private async revisionsBelow(
    edit: Edit<'description'>,
    manager: EntityManager,
  ): Promise<Revision<Description>[]> {
    const { stored, action } = edit;
    const { rootId } = edit.record;
    const staysAsItIs =
      action === 'publish' && stored?.publishedVersion !== null && stored?.record.rootId === rootId;
    if (!stored || staysAsItIs) return [];
    const returning = stored.removed
      ? await this.descriptions.findRemovedWith(manager, stored)
      : new Set<string>();
    return (await this.unitsBelow(edit, manager)).flatMap((unit) => {
      const staysRemoved = unit.removed && !returning.has(unit.id);
      if (staysRemoved && unit.record.rootId === rootId) return [];
      const isDraft = stored.publishedVersion !== null && unit.publishedVersion !== unit.version;
      const next = action === 'remove' || staysRemoved ? 'remove' : isDraft ? 'draft' : 'publish';
      return [byPerson(unit, { ...nextRevision(unit, next), record: { ...unit.record, rootId } })];
    });
  }
}
