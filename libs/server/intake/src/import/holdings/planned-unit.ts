import type { LinkedCreator, SpillFile, SpillPosition, UnitEntry } from '@metroon/formats';
import type { Creator, Description } from '@metroon/model';
import type { TreeUnit } from './tree-unit';

/** What a unit is to become. Only what is settled after its content stays in memory. */
export class PlannedUnit {
  readonly parentId: string | null;
  position = 0;
  holderId: string | undefined;
  /** What each of its creators is linked by, once they are listed for that. */
  links: Creator[] | undefined;
  /** In an export that has come back: it says what is stored, or the stored unit has since been taken in hand. */
  standing: 'same' | 'inHand' | undefined;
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
      this.standing === 'inHand' || (this.standing === 'same' && this.position === this.stored?.position)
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
    return { ...content, position, holderId, creators };
  }
}
