import type { LinkedCreator, SpillFile, SpillPosition, UnitEntry } from '@metroon/formats';
import type { Creator, Description } from '@metroon/model';
import { withMarks, type HolderMarks } from '../holders/holder-marks';
import type { TreeUnit } from './tree-unit';

/** What a unit is to become. Its content waits in the spill file; only its place, holder and links stay in memory. */
export class PlannedUnit {
  readonly parentId: string | null;
  position = 0;
  holderId: string | undefined;
  /** Set where the file names a holder for this unit, or the stored unit has marks to keep. */
  holderMarks: HolderMarks | undefined;
  /** What each of its creators is linked by, once they are listed for that. */
  links: Creator[] | undefined;
  /** Why a re-imported export leaves the unit alone: it says the same as is stored, or the stored unit is not the published one. */
  untouched: 'same' | 'unpublished' | undefined;
  private readonly spillPosition: SpillPosition<Description>;

  constructor(
    private readonly spillFile: SpillFile,
    readonly id: string,
    readonly entry: UnitEntry,
    readonly stored: TreeUnit | undefined,
    record: Description,
  ) {
    this.parentId = record.parentId === stored?.parentId ? stored.parentId : record.parentId;
    this.holderId = record.holderId;
    this.spillPosition = spillFile.put(record);
  }

  get isSettled(): boolean {
    return (
      this.untouched === 'unpublished' ||
      (this.untouched === 'same' && this.position === this.stored?.position)
    );
  }

  get record(): Description {
    const content = this.spillFile.get(this.spillPosition);
    const { position, holderId, links } = this;
    const creators = links
      ? content.creators.map(({ record, ...creator }: LinkedCreator, index) => ({
          ...creator,
          authorityId: links[index]?.authorityId,
        }))
      : content.creators;
    const record = { ...content, position, holderId, creators };
    return this.holderMarks ? withMarks(record, this.holderMarks) : record;
  }
}
