import { showText } from '@metroon/language';
import { Locales } from '@metroon/locales';
import {
  BREAKDOWNS,
  LEVELS_OF_DETAIL,
  type Breakdown,
  type Figures,
  type Statistics,
  type Term,
} from '@metroon/model';
import { today, type Actor, type Reader } from '@metroon/platform';
import { countryTerm, VocabularyService } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { RosterService } from '../roster/roster.service';
import { StatisticsRepository } from './statistics.repository';
import { FRESHNESS, sum, tally, type Tally } from './tally';

/** These are listed whole and in their own order. The others are listed by size. */
const SCALES: Partial<Record<Breakdown, readonly string[]>> = {
  completeness: LEVELS_OF_DETAIL.toReversed(),
  freshness: FRESHNESS,
};

const rounded = (figures: Figures): Figures => ({
  ...figures,
  linearMetres: Math.round(figures.linearMetres * 100) / 100,
});

@Injectable()
export class StatisticsService {
  private latest?: { stamp: string; counted: Promise<Tally> };

  constructor(
    private readonly statistics: StatisticsRepository,
    private readonly roster: RosterService,
    private readonly vocabulary: VocabularyService,
    private readonly locales: Locales,
  ) {}

  /** Counted again only when something was published or withdrawn, or the day has changed. */
  async getPublic(reader: Reader): Promise<Statistics> {
    const stamp = today() + (await this.statistics.publishedStamp());
    if (this.latest?.stamp !== stamp) {
      const counted = this.countPublished();
      this.latest = { stamp, counted };
      counted.catch(() => (this.latest = undefined));
    }
    return this.describe(reader, await this.latest.counted);
  }

  async getInScope(actor: Actor): Promise<Statistics> {
    await this.roster.refresh(actor.account);
    const fonds = this.statistics.storedFonds(actor.account);
    return this.describe(
      actor,
      await tally(this.statistics.storedInstitutions(actor.account), fonds, today()),
    );
  }

  private async countPublished(): Promise<Tally> {
    return tally(this.statistics.publishedInstitutions(), this.statistics.publishedFonds(), today());
  }

  private async describe({ lang, interfaceLang }: Reader, counted: Tally): Promise<Statistics> {
    const translate = this.locales.translator(interfaceLang);
    const worded = (key: string): Term['label'] => ({ text: translate({ key }), lang: interfaceLang });
    const typeTerm = await this.vocabulary.labeller('type', [...counted.breakdowns.type.keys()], lang);
    const labels: Record<Breakdown, (value: string) => Term['label']> = {
      country: (value) => countryTerm(value, lang).label,
      region: (value) => {
        const name = counted.regionNames.get(value);
        const shown = name ? showText(name, lang) : { text: value, lang };
        return counted.breakdowns.country.size === 1
          ? shown
          : { ...shown, text: `${shown.text} (${value.slice(0, 2)})` };
      },
      type: (value) => typeTerm(value).label,
      completeness: (value) => worded(`standards:levelsOfDetail.${value}`),
      freshness: (value) => worded(`council:freshness.${value}`),
    };
    const { compare } = new Intl.Collator(interfaceLang);
    const rowsOf = (name: Breakdown): Statistics['breakdowns'][Breakdown] => {
      const counts = counted.breakdowns[name];
      const rows = (SCALES[name] ?? [...counts.keys()]).map((value) => ({
        value,
        label: value ? labels[name](value) : worded('council:statistics.notStated'),
        figures: rounded(counts.get(value) ?? sum([])),
      }));
      if (SCALES[name]) return rows;
      return rows.sort(
        (a, b) => b.figures.institutions - a.figures.institutions || compare(a.label.text, b.label.text),
      );
    };
    const breakdowns = Object.fromEntries(BREAKDOWNS.map((name) => [name, rowsOf(name)]));
    return { totals: rounded(counted.totals), breakdowns: breakdowns as Statistics['breakdowns'] };
  }
}
