import { fieldChanges, type Description, type HistoryEntry, type RecordAddress } from '@metroon/model';
import type { Actor } from '@metroon/platform';
import { isInternal, RecordStore, shownAuthor, shownSource } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { EditingService } from '../editing/editing.service';

@Injectable()
export class HistoryService {
  constructor(
    private readonly store: RecordStore,
    private readonly editing: EditingService,
  ) {}

  /** The latest first. */
  async list(actor: Actor, address: RecordAddress): Promise<HistoryEntry[]> {
    await this.editing.getOwn(actor, address);
    const revisions = await this.store.repository(address.kind).getRevisions(address.id);
    return revisions
      .map(({ version, action, createdAt, author, source, record }, index) => ({
        version,
        action,
        internal: ('rootId' in record && isInternal(record as Description)) || undefined,
        createdAt: createdAt.toISOString(),
        author: shownAuthor(author),
        source: shownSource(source),
        changes: fieldChanges(revisions[index - 1]?.record, record),
      }))
      .reverse();
  }
}
