import { ATOM_SCOPE, isCopy, warning, type AuthorityEntry, type Format } from '@metroon/formats';
import type { Authority } from '@metroon/model';
import { inBatches, matchKey } from '@metroon/platform';
import {
  authorityKeys,
  AuthorityRepository,
  DescriptionRepository,
  isUnusedName,
  keepEdits,
  nextRevision,
  RecordStore,
  type KeySet,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { ArchivalRun } from '../archival-run';
import { saysTheSame } from '../merging/merge-edition';
import type { StoredAuthority } from './authority-pool';
import { findOriginal, mergeCopy } from './copied-authority';
import { absorb, findEdition, findStandIns, languageOf, mergeAuthority } from './merge-authority';

const fingerprint = ({ record, internal }: AuthorityEntry): string => matchKey('authority', record, internal);

@Injectable()
export class AuthorityImportService {
  constructor(
    private readonly authorities: AuthorityRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly records: RecordStore,
  ) {}

  async store(run: ArchivalRun, entries: AuthorityEntry[], format: Format): Promise<void> {
    const { manager, provenance, options, file, pool } = run;
    for (const { record } of entries)
      record.scopes = record.scopes.map((scope) => (scope === ATOM_SCOPE ? run.atomScope : scope));
    let done = 0;
    for (const batch of inBatches(entries)) {
      options.onProgress?.({ file, stage: 'writing', done, total: entries.length });
      await pool.load(batch.flatMap((entry) => [fingerprint(entry), ...authorityKeys(entry.record)]));
      const merges = new Map<string, string>();
      const seen = new Map<string, KeySet>();
      for (const entry of batch) {
        const { id } = this.apply(run, entry, merges);
        // The latest file of each format and language is remembered, so that two of them do not undo each other.
        const origin = `${format} ${languageOf(entry.record)} ${entry.record.toComplete ?? ''}`;
        seen.set(id + origin, {
          id,
          origin,
          keys: [...(seen.get(id + origin)?.keys ?? []), fingerprint(entry)],
        });
        if (!pool.outcomes.has(id)) pool.outcomes.set(id, 'unchanged');
      }
      await this.records.save(manager, { kind: 'authority', revisions: pool.takeRevisions() }, provenance);
      await this.authorities.putKeys(manager, [...seen.values()]);
      await this.relink(run, merges);
      done += batch.length;
    }
  }

  private apply(
    { pool, options, problems }: ArchivalRun,
    entry: AuthorityEntry,
    merges: Map<string, string>,
  ): StoredAuthority {
    const heldBack = entry.internal === true && !options.publishInternal;
    if (heldBack && !options.draft) problems.push(warning('internal', {}, entry.at));
    const action = options.draft || heldBack ? 'draft' : 'publish';
    const [seen] = pool.withAny([fingerprint(entry)]);
    const copy = isCopy(entry);
    const edition = seen ?? (copy ? findOriginal : findEdition)(entry.record, pool);
    // A minimal record from another directory's export absorbs no other, because that directory kept them separate.
    const standIns =
      seen || (copy && entry.record.toComplete)
        ? []
        : findStandIns(entry.record, pool).filter(
            (standIn) => !copy || !edition || (edition.record.toComplete && standIn !== edition),
          );
    const stored = edition ?? standIns[0];
    if (!stored) return pool.create(entry.record, action);
    if (options.sample && !stored.sample && edition) return stored;

    const replacesSample = stored.sample && !options.sample && !entry.record.toComplete;
    const isEdition = (edition && !replacesSample) || entry.record.toComplete;
    const own =
      seen && !replacesSample
        ? stored.record
        : isEdition
          ? (copy ? mergeCopy : mergeAuthority)(stored.record, entry)
          : { identifier: edition?.record.identifier, ...entry.record };
    const absorbed = entry.record.toComplete ? [] : standIns;
    const arriving = absorbed.reduce((whole, standIn) => absorb(whole, standIn.record), own) as Authority;
    const { record, imported, problems: kept } = keepEdits(seen ? undefined : stored, arriving, entry.at);
    problems.push(...kept);
    stored.imported = imported ?? stored.imported;
    for (const other of absorbed.filter((standIn) => standIn !== stored)) {
      pool.change(other, { ...other.record, mergedInto: stored.id }, 'remove');
      merges.set(other.id, stored.id);
    }
    const awaitsPublishing =
      action === 'publish' && stored.publishedVersion !== stored.version && !isUnusedName(stored);
    if (replacesSample) stored.sample = false;
    if (heldBack && !options.draft && edition && pool.isPublished(stored)) {
      pool.change(stored, record, 'withdraw');
      pool.outcomes.set(stored.id, 'updated');
      return stored;
    }
    if (replacesSample || awaitsPublishing || !saysTheSame(record, stored.record))
      pool.change(stored, record, action);
    return stored;
  }

  /** Points the descriptions of merged minimal records at the full one. */
  private async relink({ manager, provenance }: ArchivalRun, merges: Map<string, string>): Promise<void> {
    const units = await this.descriptions.findReferringTo(manager, [...merges.keys()]);
    const revisions = units.map(({ record, ...unit }) => {
      const creators = record.creators.map((creator) => ({
        ...creator,
        authorityId: merges.get(creator.authorityId ?? '') ?? creator.authorityId,
      }));
      return nextRevision(
        { ...unit, record: { ...record, creators } },
        unit.version === unit.publishedVersion ? 'publish' : 'draft',
      );
    });
    await this.records.save(manager, { kind: 'description', revisions }, provenance);
  }
}
