import { PatternService } from '@metroon/desk';
import { rejection, type Problem, type Reading } from '@metroon/formats';
import { originalOf } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import { distinct, headingOf, type Institution } from '@metroon/model';
import { Gazetteer } from '@metroon/places';
import { matchKey } from '@metroon/platform';
import {
  InstitutionRepository,
  PublishingService,
  RecordStore,
  SitePlacer,
  VocabularyService,
  type Revision,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { gatherArrivals, type Arrival } from './arrival';
import { ExportedIds } from './exported-ids';
import type { FileContext, ImportOptions } from './import-options';
import { noCounts, type Counts } from './import-report';
import { relationKeys, RelationLinker } from './link-relations';
import { identifierKeysOf, KnownRecords, matchRecords } from './matching/match-records';
import { MergedAway } from './matching/merged-away';
import { listKeys } from './matching/row-keys';
import { mintIdentifiers } from './mint-identifiers';
import { planChange, type Change } from './plan-changes';

const BATCH_SIZE = 2000;

/** Files with the same columns are editions of one list, and only the latest edition is remembered. */
function originOf({ columns }: Reading, source: string | undefined): string {
  const fields = columns.flatMap(({ mapped }) => mapped.map(({ field, lang }) => `${field}@${lang}`));
  return matchKey(distinct(fields).sort(), source);
}

/** Brings the institutions that were read from one file into the directory. */
@Injectable()
export class EntryImportService {
  /** The files of one import share their options. */
  private readonly exportedIds = new WeakMap<ImportOptions, ExportedIds>();

  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly records: RecordStore,
    private readonly vocabulary: VocabularyService,
    private readonly patterns: PatternService,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
    private readonly publishing: PublishingService,
  ) {}

  async store(
    context: FileContext,
    reading: Reading,
  ): Promise<{ counts: Counts; problems: Problem[]; changes: Change[] }> {
    const { manager, options, file } = context;
    options.onProgress?.({ file, stage: 'comparing', done: 0, total: reading.entries.length });
    const types = await this.vocabulary.types(manager);
    const placer = new SitePlacer(this.gazetteer);
    const { arrivals, problems } = gatherArrivals(reading.entries, {
      lexicon: this.lexicon,
      types,
      townOf: placer.townOf,
      source: options.source,
    });
    const changes = await this.plan(context, arrivals, placer, reading.format === 'eag2012');
    await this.vocabulary.saveTypes(manager, types);

    const origin = originOf(reading, options.source);
    for (let done = 0; done < changes.length; done += BATCH_SIZE) {
      options.onProgress?.({ file, stage: 'writing', done, total: changes.length });
      await this.write(context, changes.slice(done, done + BATCH_SIZE), origin);
    }
    const counts = noCounts();
    for (const { outcome } of changes) counts[outcome]++;
    return { counts, changes, problems: [...problems, ...changes.flatMap((change) => change.problems)] };
  }

  private async plan(
    { manager, options }: FileContext,
    arrivals: Arrival[],
    placer: SitePlacer,
    areAlone: boolean,
  ): Promise<Change[]> {
    const ids = this.exportedIds.get(options) ?? new ExportedIds();
    this.exportedIds.set(options, ids);
    const keys = arrivals.flatMap((arrival) => [
      ...listKeys(arrival.keys),
      ...identifierKeysOf(arrival),
      ...arrival.traits.nameKeys,
      ...arrival.record.relations.flatMap(relationKeys),
    ]);
    const live = await this.institutions.findByKeys(manager, keys);
    const known = new KnownRecords(live);
    const merged = new MergedAway(await this.institutions.findMergedByKeys(manager, keys));
    const matches = matchRecords(arrivals, new KnownRecords(merged.beside(live)), {
      lexicon: this.lexicon,
      sample: options.sample ?? false,
      arrivedAlone: areAlone ? ids.arrivedAlone : undefined,
    });
    const planned = merged.redirect(
      arrivals.map((arrival) =>
        planChange(arrival, matches.get(arrival), {
          options,
          known,
          placer,
          lexicon: this.lexicon,
          publicPart: (record) => this.publishing.publicPart(record),
        }),
      ),
    );

    const refused = planned.filter(({ stored, record }) => !stored && options.admits?.(record) === false);
    for (const change of refused) {
      change.outcome = 'rejected';
      change.problems = [
        rejection('outsideArea', { name: originalOf(headingOf(change.record)).text }, change.arrival.at),
      ];
    }
    const changes = planned.filter(({ outcome }) => outcome !== 'rejected');

    await ids.adopt(manager, changes, areAlone);
    await this.patterns.mint(manager, changes);
    await mintIdentifiers(
      changes,
      async (wanted) => new Set((await this.institutions.findByKeys(manager, wanted)).keys()),
    );
    const linking = changes.filter(
      ({ outcome, record }) => outcome !== 'unchanged' && record.relations.length > 0,
    );
    const linker = new RelationLinker(
      linking.length > 0 ? changes.filter(({ stored }) => !stored?.removed) : [],
      (wanted) => known.withAny(wanted),
    );
    for (const change of linking) {
      const relations = change.arrival.exported ? linker.linkExported(change, ids) : linker.link(change);
      change.record = { ...change.record, relations };
    }
    return planned;
  }

  private async write(
    { manager, options, provenance }: FileContext,
    changes: Change[],
    origin: string,
  ): Promise<void> {
    const sample = options.sample ?? false;
    const revisions = changes
      .filter(({ outcome }) => outcome === 'created' || outcome === 'updated')
      .map(({ id, stored, record, imported, publish }): Revision<Institution> => ({
        id,
        version: (stored?.version ?? 0) + 1,
        action: publish ? 'publish' : 'draft',
        record: record as Institution,
        imported: imported as Institution | undefined,
        sample,
      }));
    const faults = new Map<string, string>();
    await this.records.save(manager, { kind: 'institution', revisions }, provenance, {
      onInvalid: (id, cause) => faults.set(id, cause),
    });
    for (const change of changes) {
      const cause = faults.get(change.id);
      if (cause)
        Object.assign(change, {
          outcome: 'rejected',
          problems: [rejection('invalid', { cause }, change.arrival.at)],
        });
    }
    const remembered = changes.filter(
      ({ outcome, stored }) => outcome !== 'rejected' && !(sample && stored?.sample === false),
    );
    await this.institutions.putKeys(
      manager,
      remembered.map(({ id, rowsOf = id, arrival }) => ({
        id: rowsOf,
        origin,
        keys: listKeys(arrival.keys),
      })),
    );
  }
}
