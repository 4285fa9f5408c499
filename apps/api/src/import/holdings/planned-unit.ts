import type { Shelf, Ticket, UnitEntry } from '@metroon/formats';
import type { Creator, Description } from '@metroon/model';
import type { TreeUnit } from './tree-unit';

/** What a unit is to become. Only what is settled after its content stays in memory. */
export class PlannedUnit {
  readonly parentId: string | null;
  position = 0;
  holderId: string | undefined;
  /** Set once they are listed for linking. */
  creators: Creator[] | undefined;
  private readonly ticket: Ticket<Description>;

  constructor(
    private readonly shelf: Shelf,
    readonly id: string,
    readonly entry: UnitEntry,
    readonly stored: TreeUnit | undefined,
    record: Description,
  ) {
    this.parentId = record.parentId === stored?.parentId ? stored.parentId : record.parentId;
    this.holderId = record.holderId;
    this.ticket = shelf.put(record);
  }

  get record(): Description {
    const content = this.shelf.get(this.ticket);
    const { position, holderId, creators = content.creators } = this;
    return { ...content, position, holderId, creators };
  }
}
