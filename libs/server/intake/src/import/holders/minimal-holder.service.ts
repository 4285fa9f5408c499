import { originalOf } from '@metroon/language';
import { distinct, headingOf, sameValue, type Institution } from '@metroon/model';
import { InstitutionRepository, nextRevision, RecordStore, type Revision, type Stored } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { FileContext } from '../import-options';
import type { MinimalMention } from './holder-finder';
import { isCodeName, signsOfMinimal } from './holder-signs';
import { HolderRepository } from './holder.repository';
import { fillMinimalHolder } from './minimal-holder';

/** A new version that leaves a published record published, and a draft a draft. */
export function revisedAs<Content>(stored: Stored<Content>, record: Content): Revision<Content> {
  return nextRevision(
    { ...stored, record },
    stored.publishedVersion === stored.version ? 'publish' : 'draft',
  );
}

/** Keeps minimal holders as full as the finding aids allow, and removes those that a listed institution replaces. */
@Injectable()
export class MinimalHolderService {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly holders: HolderRepository,
    private readonly records: RecordStore,
  ) {}

  /** Gives minimal holders the name, code, country and address that the finding aid which made them lacked. */
  async fill({ manager, provenance, options }: FileContext, mentions: MinimalMention[]): Promise<void> {
    const byHolder = Map.groupBy(mentions, ({ id }) => id);
    const revisions: Revision<Institution>[] = [];
    for (const stored of await this.institutions.getMany(manager, [...byHolder.keys()])) {
      const isPublic = stored.publishedVersion !== null;
      if (stored.imported || stored.sample !== (options.sample ?? false) || (options.draft && isPublic))
        continue;
      let { record } = stored;
      for (const mention of byHolder.get(stored.id) ?? [])
        record = fillMinimalHolder(
          record,
          mention.record,
          await this.hasBetterName(manager, record, mention),
        );
      if (!sameValue(record, stored.record)) revisions.push(revisedAs(stored, record));
    }
    if (revisions.length > 0)
      await this.records.save(manager, { kind: 'institution', revisions }, provenance);
  }

  /** Removes minimal holders that no unit names any more. Each one's address and creators pass to its successor. */
  async absorb({ manager, provenance }: FileContext, successors: Map<string, string>): Promise<void> {
    if (successors.size === 0) return;
    const minimal = await this.institutions.getMany(manager, [...successors.keys()]);
    const scopes = new Map(Array.from(successors, ([from, to]) => [`holder:${from}`, `holder:${to}`]));
    const creators = (await this.holders.getCreatorsIn(manager, [...scopes.keys()])).map((stored) =>
      revisedAs(stored, {
        ...stored.record,
        scopes: distinct(stored.record.scopes.map((scope) => scopes.get(scope) ?? scope)),
      }),
    );
    await this.records.save(manager, { kind: 'authority', revisions: creators }, provenance);
    const revisions = minimal.map((stored) =>
      nextRevision(
        { ...stored, record: { ...stored.record, mergedInto: successors.get(stored.id) } },
        'remove',
      ),
    );
    await this.records.save(manager, { kind: 'institution', revisions }, provenance);
  }

  /** A stated name is better than a publisher's, and either is better than a code. */
  private async hasBetterName(
    manager: EntityManager,
    record: Institution,
    mention: MinimalMention,
  ): Promise<boolean> {
    const name = originalOf(headingOf(record)).text;
    const offered = signsOfMinimal(mention.record);
    const own = signsOfMinimal(record);
    if (offered.name === name || isCodeName({ ...offered, codes: [...offered.codes, ...own.codes] }))
      return false;
    if (isCodeName({ ...own, codes: [...offered.codes, ...own.codes] })) return true;
    return mention.statesName && this.holders.isNamedAfterPublisher(manager, mention.id, name);
  }
}
