import type { DescriptionDraft } from '@metroon/model';
import type { HolderHint, Location, UnitEntry } from '../reading';
import type { SpillFile, SpillPosition } from '../spill-file';

type Content = Pick<UnitEntry, 'record' | 'holder'>;

/** A unit whose record and holder are kept in a `SpillFile`. They are getters, so `{ ...entry }` does not copy them. */
export class SpilledEntry implements UnitEntry {
  parent: number | undefined;
  children: SpilledEntry[] | undefined;
  private spillPosition: SpillPosition<Content>;

  constructor(
    private readonly spillFile: SpillFile,
    private readonly line: number | undefined,
    content: Content,
  ) {
    this.spillPosition = spillFile.put(content);
  }

  get at(): Location {
    return { line: this.line };
  }

  get holder(): HolderHint | undefined {
    return this.spillFile.get(this.spillPosition).holder;
  }

  get record(): DescriptionDraft {
    return this.spillFile.get(this.spillPosition).record;
  }

  set record(record: DescriptionDraft) {
    this.spillPosition = this.spillFile.put({ record, holder: this.holder });
  }

  withRecord(record: DescriptionDraft): SpilledEntry {
    const copy = new SpilledEntry(this.spillFile, this.line, { record, holder: this.holder });
    copy.parent = this.parent;
    return copy;
  }
}
