import { Locales } from '@metroon/locales';
import { coalesceReads, MetricsService, PublicReads } from '@metroon/platform';
import {
  EntryUpgradeService,
  SearchEntryRepository,
  VocabularyService,
  type TermLabels,
} from '@metroon/store';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { setImmediate as pause, setTimeout as sleep } from 'node:timers/promises';
import { SearchIndex } from './memory/search-index';

const ENTRIES_PER_QUERY = 500;
const POLL_MS = 250;
/** After this many changes the names are sorted in the background, because that would take too long within a request. */
const PREPARE_AFTER = 2000;

/** Keeps this process's search index up to date with the database, whichever process writes there. */
@Injectable()
export class LiveIndex implements OnModuleInit, OnModuleDestroy {
  /** The terms' labels, as of the last call of `get`. */
  labels!: TermLabels;
  private index = new SearchIndex();
  private terms: string | null | undefined;
  private epoch: number | undefined;
  private prepared = 0;
  private readonly readChanges = coalesceReads(() => this.catchUp());
  private readonly stopping = new AbortController();
  private following: Promise<void> | undefined;

  constructor(
    private readonly entries: SearchEntryRepository,
    private readonly upgrade: EntryUpgradeService,
    private readonly vocabulary: VocabularyService,
    private readonly locales: Locales,
    private readonly reads: PublicReads,
    private readonly metrics: MetricsService,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.upgrade.run();
    await this.prepare(await this.get());
    this.following = this.follow();
    this.metrics.addGauge(
      'index_change',
      "The latest change that this process's search index has taken in.",
      async () => (await this.get()).change,
    );
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.following;
  }

  /** The index with all that was committed before this call. It may change at any later `await`. */
  get(): Promise<SearchIndex> {
    return this.readChanges();
  }

  private async catchUp(): Promise<SearchIndex> {
    const head = await this.entries.getHead();
    if (this.epoch !== undefined && (head.epoch !== this.epoch || head.change < this.index.change)) {
      this.index = new SearchIndex();
      this.prepared = 0;
    }
    this.epoch = head.epoch;
    if (head.terms !== this.terms) this.labels = await this.vocabulary.allLabels();
    this.terms = head.terms;
    const { index } = this;
    let next =
      index.change < head.change ? this.entries.getChangedSince(index.change, ENTRIES_PER_QUERY) : undefined;
    while (next) {
      const batch = await next;
      const last = batch.at(-1)?.change ?? head.change;
      next = last < head.change ? this.entries.getChangedSince(last, ENTRIES_PER_QUERY) : undefined;
      // Yield so that the next query is sent, and the database works while this batch is applied.
      if (next) await Promise.race([next, pause()]);
      this.reads.noteChanges();
      for (const entry of batch) index.apply(entry);
    }
    return index;
  }

  /** Polls for changes, so that a request finds few left to apply. */
  private async follow(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        await sleep(POLL_MS, undefined, { signal });
        const index = await this.get();
        if (index.institutions.changes - this.prepared >= PREPARE_AFTER) await this.prepare(index);
      } catch {
        // The database is unreachable, so try again at the next poll. Requests report the error.
      }
    }
  }

  /** Does ahead of time what would make the first searches slow. */
  private async prepare({ institutions }: SearchIndex): Promise<void> {
    this.prepared = institutions.changes;
    for (const lang of this.locales.languages) {
      institutions.orderFor(lang).getRanks();
      await pause();
    }
    if (institutions.size < PREPARE_AFTER) return;
    for (const steps = institutions.sites.timetables.prepare(new Date()); !steps.next().done;) await pause();
  }
}
