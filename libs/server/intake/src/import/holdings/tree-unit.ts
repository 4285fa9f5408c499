import type { SpillFile, SpillPosition } from '@metroon/formats';
import type { Description } from '@metroon/model';
import type { StoredUnit } from '@metroon/store';

/** A stored unit whose content waits in the spill file. Only its place in the tree stays in memory. */
export class TreeUnit {
  readonly id: string;
  readonly position: number;
  readonly removed: boolean;
  private readonly spillPosition: SpillPosition<StoredUnit>;

  constructor(
    private readonly spillFile: SpillFile,
    stored: StoredUnit,
    readonly parentId: string | null,
  ) {
    this.id = stored.id;
    this.position = stored.record.position;
    this.removed = stored.removed;
    this.spillPosition = spillFile.put(stored);
  }

  get whole(): StoredUnit {
    return this.spillFile.get(this.spillPosition);
  }

  get record(): Description {
    return this.whole.record;
  }
}

/** Stored trees by the ids of their top levels. */
export class StoredTrees {
  private readonly trees = new Map<string, TreeUnit[]>();
  /** Siblings share one copy of their parent's id. */
  private readonly parentIds = new Map<string | null, string | null>();

  constructor(private readonly spillFile: SpillFile) {}

  add(stored: StoredUnit): void {
    const { rootId, parentId } = stored.record;
    if (!this.parentIds.has(parentId)) this.parentIds.set(parentId, parentId);
    const unit = new TreeUnit(this.spillFile, stored, this.parentIds.get(parentId) ?? null);
    if (!this.trees.get(rootId)?.push(unit)) this.trees.set(rootId, [unit]);
  }

  get(rootId: string | undefined): TreeUnit[] {
    return this.trees.get(rootId ?? '') ?? [];
  }
}
