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

/** Takes away, and brings back, the records that a source brought. */
@Injectable()
export class RemovalService {
  constructor(
    private readonly store: RecordStore,
    private readonly descriptions: DescriptionRepository,
    private readonly archival: ArchivalImportService,
    private readonly harvested: HarvestedRecordRepository,
  ) {}

  /** Resolves to whether it takes other people's work along: an edit, or the link of a unit from elsewhere. */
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

  /** As a draft, which the import then finds. So a record that is published again gets its old address. */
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
