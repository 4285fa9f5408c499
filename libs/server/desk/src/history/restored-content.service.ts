import { sameValue, type Description, type Institution, type RestoreExtra } from '@metroon/model';
import { today } from '@metroon/platform';
import type { AnyRecord } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { KeptReferenceService } from '../editing/kept-reference.service';
import { keepInternal, keepNotices, keepPrivate } from './keep-current';

/** For each extra of a restore, what is done to the earlier version unless that extra is asked for. */
type Safeguards<Content> = [RestoreExtra, (record: Content) => Content | Promise<Content>][];

export interface RestoredContent<Content = AnyRecord> {
  record: Content;
  /** The extras that make a difference. */
  offers: RestoreExtra[];
}

async function guarded<Content>(
  earlier: Content,
  safeguards: Safeguards<Content>,
  also: RestoreExtra[],
): Promise<RestoredContent<Content>> {
  let record = earlier;
  const offers: RestoreExtra[] = [];
  for (const [extra, guard] of safeguards) {
    const kept = await guard(record);
    if (!sameValue(kept, record)) offers.push(extra);
    if (!also.includes(extra)) record = kept;
  }
  return { record, offers };
}

/** Works out which content a restore brings back. Unless asked, it leaves privacy, place and notices as they are. */
@Injectable()
export class RestoredContentService {
  constructor(private readonly references: KeptReferenceService) {}

  /** `later` are the versions after `earlier`, the current one last. */
  async of(
    earlier: AnyRecord,
    later: AnyRecord[],
    also: RestoreExtra[],
    manager: EntityManager,
  ): Promise<RestoredContent> {
    const current = later.at(-1) ?? earlier;
    if ('parentId' in earlier) return this.ofUnit(earlier, current as Description, also, manager);
    if ('sites' in earlier)
      return this.ofInstitution(earlier, current as Institution, later as Institution[], also);
    // Rights follow from a creator's scopes, so a restore never changes them.
    return { record: { ...earlier, ...('scopes' in current && { scopes: current.scopes }) }, offers: [] };
  }

  private ofInstitution(
    earlier: Institution,
    current: Institution,
    later: Institution[],
    also: RestoreExtra[],
  ): Promise<RestoredContent<Institution>> {
    const safeguards: Safeguards<Institution> = [
      ['privacy', (record) => keepPrivate(record, current, later)],
      ['notices', (record) => keepNotices(record, current, today())],
    ];
    return guarded(earlier, safeguards, also);
  }

  private ofUnit(
    earlier: Description,
    current: Description,
    also: RestoreExtra[],
    manager: EntityManager,
  ): Promise<RestoredContent<Description>> {
    const { rootId, parentId, position, holderId, keptReference } = current;
    const keepPlace = async (record: Description): Promise<Description> => {
      const placed =
        record.identifier === current.identifier
          ? { ...record, keptReference }
          : await this.references.placedUnder(record, parentId, manager);
      // The mark belongs to the holder, so that a chosen one does not come back as presumed.
      const { inferredHolder } = record.holderId === holderId ? record : current;
      return { ...placed, parentId, position, holderId, inferredHolder };
    };
    const safeguards: Safeguards<Description> = [
      ['privacy', (record) => keepInternal(record, current)],
      ['place', keepPlace],
    ];
    // A version from before the holder was marked as presumed does not confirm it.
    const inferredHolder =
      earlier.inferredHolder ?? (earlier.holderId === holderId ? current.inferredHolder : undefined);
    return guarded<Description>({ ...earlier, rootId, inferredHolder }, safeguards, also);
  }
}
