import { emptyReading } from '@metroon/formats';
import { distinct } from '@metroon/model';
import {
  changesOf,
  DescriptionRepository,
  documentKey,
  HarvestedRecordRepository,
  nextRevision,
  RecordStore,
  type HarvestedRecordEntity,
  type RecordKind,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { ArchivalImportService } from '../../import/archival-import.service';
import type { FileContext } from '../../import/import-options';

/** Removes and restores the records that a source created. */
@Injectable()
export class RemovalService {
  constructor(
    private readonly store: RecordStore,
    private readonly descriptions: DescriptionRepository,
    private readonly archival: ArchivalImportService,
    private readonly harvested: HarvestedRecordRepository,
  ) {}

  /** Resolves to whether the removal affects other people's work: an edit, or a link from another source's unit. */
  async remove(context: FileContext, link: HarvestedRecordEntity): Promise<boolean> {
    const { manager, provenance } = context;
    const { kind, recordId: id, owned, sourceId } = link;
    if (!kind || !id || !owned || (await this.harvested.getTwins(manager, link)).length > 0) return false;
    const stored = await this.store.get(kind, id, manager);
    if (stored.removed) return false;
    if (kind === 'description') {
      const isEdited = (await this.descriptions.getTrees(manager, [id])).some(({ imported }) => imported);
      // By our own id, since two sources may use one OAI identifier.
      await this.descriptions.putKeys(manager, [{ id, origin: 'harvest', keys: [documentKey(id)] }]);
      await this.archival.store(context, {
        ...emptyReading('oai_dc', 'descriptions'),
        deletions: [{ id, at: {} }],
      });
      return isEdited;
    }
    const trees = distinct(
      (await this.descriptions.findReferringTo(manager, [id])).map(({ record }) => record.rootId),
    );
    await this.store.save(manager, changesOf<RecordKind>(kind, [nextRevision(stored, 'remove')]), provenance);
    return Boolean(stored.imported) || !(await this.harvested.suppliesAll(manager, sourceId, trees));
  }

  /** Restores a removed record as a draft, so that the import matches it and it keeps its old address. */
  async bringBack(
    { manager, provenance }: FileContext,
    { kind, recordId, owned, deleted }: HarvestedRecordEntity,
  ): Promise<void> {
    if (!kind || !recordId || !owned || !deleted) return;
    const stored = await this.store.get(kind, recordId, manager);
    if (stored.removed && !('mergedInto' in stored.record))
      await this.store.save(manager, changesOf(kind, [nextRevision(stored, 'draft')]), provenance);
  }
}
