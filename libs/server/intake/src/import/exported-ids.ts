import { isId } from '@metroon/store';
import type { EntityManager } from 'typeorm';
import { findUsedIds } from './exported-ids.repository';
import type { Change } from './plan-changes';

/** Follows the records of Metroon's own exports through the files of one import. */
export class ExportedIds {
  /**
   * The records that arrived in a file of their own. No other such file may match them, because the exporter
   * kept them separate.
   */
  readonly arrivedAlone = new Set<string>();
  private readonly idsHere = new Map<string, string>();
  private used = new Set<string>();

  /** A new record keeps its id, and so its addresses and the links to it, unless that id was ever used here. */
  async adopt(manager: EntityManager, changes: Change[], areAlone: boolean): Promise<void> {
    const exported = changes.filter(({ arrival }) => arrival.exported);
    const named = exported.flatMap(({ arrival }) => [
      arrival.exported?.id ?? '',
      ...arrival.record.relations.map(({ institutionId = '' }) => institutionId),
    ]);
    this.used = await findUsedIds(manager, named.filter(isId));
    for (const change of exported) {
      const { id = '' } = change.arrival.exported ?? {};
      if (!change.stored && isId(id) && !this.used.has(id)) {
        change.id = id;
        this.used.add(id);
      }
      if (id && (change.id === id || !this.idsHere.has(id))) this.idsHere.set(id, change.id);
      if (areAlone) this.arrivedAlone.add(change.id);
    }
  }

  /** What the exporter's id is here, if its record is here. */
  here(id: string): string | undefined {
    return this.idsHere.get(id) ?? (this.used.has(id) ? id : undefined);
  }
}
