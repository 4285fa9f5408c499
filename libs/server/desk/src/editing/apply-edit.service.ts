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
  type StoredUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Edit } from '../proposals/edit';
import { CreatorLinkService } from './creator-link.service';
import { KeptReferenceService } from './kept-reference.service';
import { byPerson } from './revision-by-person';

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

/** Checks and writes an edit, with all that it brings about in a tree. */
@Injectable()
export class ApplyEditService {
  constructor(
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly descriptions: DescriptionRepository,
    private readonly creatorLinks: CreatorLinkService,
    private readonly references: KeptReferenceService,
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
  async apply(given: Edit, provenance: Provenance, manager: EntityManager): Promise<number> {
    const edit =
      given.kind === 'description' ? await this.references.keep(given, provenance, manager) : given;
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
  async revisionsBelow(edit: Edit<'description'>, manager: EntityManager): Promise<Revision<Description>[]> {
    const { stored, action } = edit;
    const { rootId } = edit.record;
    const isFirstPublication = action === 'publish' && stored?.publishedVersion === null;
    const staysAsItIs = action !== 'remove' && !isFirstPublication && stored?.record.rootId === rootId;
    if (!stored || (staysAsItIs && !stored.removed)) return [];
    const returning = stored.removed
      ? await this.descriptions.findRemovedWith(manager, stored)
      : new Map<string, boolean>();
    // Drafts below a published unit come back as drafts.
    const publishesAll = isFirstPublication && !returning.get(stored.id);
    return (await this.unitsBelow(edit, manager)).flatMap((unit) => {
      const staysRemoved = unit.removed && !returning.has(unit.id);
      if (staysRemoved && unit.record.rootId === rootId) return [];
      const isPublished = publishesAll || (returning.get(unit.id) ?? unit.publishedVersion === unit.version);
      const next = action === 'remove' || staysRemoved ? 'remove' : isPublished ? 'publish' : 'draft';
      return [byPerson(unit, { ...nextRevision(unit, next), record: { ...unit.record, rootId } })];
    });
  }
}
