import type {
  Description,
  MovePreview,
  MovePreviewQuery,
  ReferenceBasis,
  ReferenceBasisQuery,
} from '@metroon/model';
import { may, scopeOfInstitution, ScopeService } from '@metroon/identity';
import type { Actor } from '@metroon/platform';
import { RecordStore, type StoredUnit } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { editOf } from '../proposals/edit';
import { ApplyEditService } from './apply-edit.service';
import { EditingService } from './editing.service';
import { ExposureService } from './exposure.service';
import { KeptReferenceService } from './kept-reference.service';
import { PrepareRecordService } from './prepare-record.service';
import { TrailService } from './trail.service';

/** Tells what follows from a unit's place in a tree: who sees it, and how it is quoted. */
@Injectable()
export class UnitPlaceService {
  constructor(
    private readonly store: RecordStore,
    private readonly editing: EditingService,
    private readonly preparation: PrepareRecordService,
    private readonly edits: ApplyEditService,
    private readonly exposures: ExposureService,
    private readonly references: KeptReferenceService,
    private readonly trails: TrailService,
    private readonly scopes: ScopeService,
    private readonly dataSource: DataSource,
  ) {}

  async previewMove(actor: Actor, id: string, { parent }: MovePreviewQuery): Promise<MovePreview> {
    const { manager } = this.dataSource;
    const kind = 'description';
    const stored = await this.getUnit(actor, id);
    const fields = { ...stored.record, parentId: parent ?? stored.record.parentId };
    const moved = await this.preparation.prepare(actor, kind, { id, fields, before: stored.record }, manager);
    const edit = editOf({ kind, id }, stored, moved as Description);
    await this.edits.authorise(actor.account, 'edit', edit, manager);
    const hasDraft = stored.publishedVersion !== stored.version;
    return {
      currentVersion: stored.version,
      exposure: await this.exposures.of(edit, hasDraft, actor.lang, manager),
    };
  }

  async getReferenceBasis(
    actor: Actor,
    { unit, parent, holder }: ReferenceBasisQuery,
  ): Promise<ReferenceBasis> {
    const stored = unit ? (await this.getUnit(actor, unit)).record : undefined;
    let parentId = stored?.parentId ?? null;
    if (!unit && parent) parentId = (await this.getUnit(actor, parent)).id;
    const [top] = await this.trails.above(actor, { parentId, holderId: holder });
    return {
      above: await this.references.codesUnder(parentId, this.dataSource.manager),
      holder: top?.kind === 'institution' ? await this.codesOfHolder(actor, top.id) : undefined,
      inferredHolder: (await this.isHolderInferred({ parentId, holderId: holder }, stored)) || undefined,
    };
  }

  /** A holder that a person has just chosen in the form is not inferred. */
  private async isHolderInferred(
    place: Pick<Description, 'parentId' | 'holderId'>,
    stored: Description | undefined,
  ): Promise<boolean> {
    if (place.holderId) return place.holderId === stored?.holderId && stored.inferredHolder === true;
    const levels = await this.scopes.unitsAbove(place);
    return levels.findLast(({ record }) => record.holderId)?.record.inferredHolder === true;
  }

  private async codesOfHolder({ account }: Actor, id: string): Promise<ReferenceBasis['holder']> {
    const { record, publishedVersion } = await this.store.get('institution', id);
    if (publishedVersion === null && !may(account, 'edit', scopeOfInstitution(id, record))) return undefined;
    const { country, identifier, identifierScheme } = record;
    return { country, identifier, identifierScheme };
  }

  private getUnit(actor: Actor, id: string): Promise<StoredUnit> {
    return this.editing.getOwn(actor, { kind: 'description', id }) as Promise<StoredUnit>;
  }
}
