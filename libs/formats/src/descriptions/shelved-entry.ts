import type { DescriptionDraft } from '@metroon/model';
import type { HolderHint, Location, UnitEntry } from '../reading';
import type { Shelf, Ticket } from '../shelf';

type Content = Pick<UnitEntry, 'record' | 'holder'>;

/** A unit that keeps only its place in memory. Spreading it copies nothing of use. */
export class ShelvedEntry implements UnitEntry {
  parent: number | undefined;
  children: ShelvedEntry[] | undefined;
  private ticket: Ticket<Content>;

  constructor(
    private readonly shelf: Shelf,
    private readonly line: number | undefined,
    content: Content,
  ) {
    this.ticket = shelf.put(content);
  }

  get at(): Location {
    return { line: this.line };
  }

  get holder(): HolderHint | undefined {
    return this.shelf.get(this.ticket).holder;
  }

  get record(): DescriptionDraft {
    return this.shelf.get(this.ticket).record;
  }

  set record(record: DescriptionDraft) {
    this.ticket = this.shelf.put({ record, holder: this.holder });
  }

  withRecord(record: DescriptionDraft): ShelvedEntry {
    const copy = new ShelvedEntry(this.shelf, this.line, { record, holder: this.holder });
    copy.parent = this.parent;
    return copy;
  }
}
