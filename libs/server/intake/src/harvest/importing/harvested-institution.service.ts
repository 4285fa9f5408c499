import { may, scopeOfInstitution } from '@metroon/identity';
import { sameValue, type Account, type Institution, type InstitutionDraft } from '@metroon/model';
import { Gazetteer } from '@metroon/places';
import { inBatches } from '@metroon/platform';
import {
  deriveHours,
  HarvestedRecordRepository,
  nextRevision,
  RecordStore,
  SitePlacer,
  WriteLock,
  type Provenance,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { FileContext } from '../../import/import-options';
import { relationKeys, RelationLinker } from '../../import/link-relations';
import { withoutDropped } from './without-dropped';

/** What a source's institutions need beyond an import. */
@Injectable()
export class HarvestedInstitutionService {
  constructor(
    private readonly store: RecordStore,
    private readonly harvested: HarvestedRecordRepository,
    private readonly lock: WriteLock,
    private readonly gazetteer: Gazetteer,
    private readonly dataSource: DataSource,
  ) {}

  /**
   * Removes the values that the source no longer states, such as an old telephone number. An import only adds
   * and updates.
   */
  async dropWithdrawn(
    { manager, provenance }: FileContext,
    id: string,
    before: InstitutionDraft,
    now: InstitutionDraft,
  ): Promise<void> {
    const stored = await this.store.get('institution', id, manager);
    const reduce = (record: Institution): Institution => {
      const reduced = withoutDropped(record, before, now);
      if (sameValue(reduced, record)) return record;
      return deriveHours(new SitePlacer(this.gazetteer).place(reduced, {}).record, {}).record as Institution;
    };
    const record = reduce(stored.record);
    if (sameValue(record, stored.record)) return;
    const revision = nextRevision(
      { ...stored, record, imported: stored.imported && reduce(stored.imported) },
      stored.publishedVersion === stored.version ? 'publish' : 'draft',
    );
    await this.store.save(manager, { kind: 'institution', revisions: [revision] }, provenance);
  }

  /** Links relations once the list is harvested, because a record may name an institution that arrived after it. */
  async linkRelations(account: Account, sourceId: string, provenance: Provenance): Promise<void> {
    const institutions = this.store.repository('institution');
    for (const ids of inBatches(await this.harvested.findUnlinked(this.dataSource.manager, sourceId)))
      await this.lock.hold(this.dataSource.manager, async (manager) => {
        const own = (await institutions.getMany(manager, ids)).filter(
          ({ id, record, version, publishedVersion }) =>
            version === publishedVersion && may(account, 'oversee', scopeOfInstitution(id, record)),
        );
        const known = await institutions.findByKeys(
          manager,
          own.flatMap(({ record }) => record.relations.flatMap(relationKeys)),
        );
        const linker = new RelationLinker([], (keys) => [
          ...new Set(keys.flatMap((key) => known.get(key) ?? [])),
        ]);
        const revisions = own.flatMap((stored) => {
          const record = { ...stored.record, relations: linker.link(stored) };
          return sameValue(record, stored.record) ? [] : nextRevision({ ...stored, record }, 'publish');
        });
        await this.store.save(manager, { kind: 'institution', revisions }, provenance);
      });
  }
}
