import { showText, UNDETERMINED, type ShownText } from '@metroon/language';
import { mainSite, searchPath, type Link, type RecordKind, type SuggestionList } from '@metroon/model';
import { countryName, Gazetteer, townKey, type Town } from '@metroon/places';
import type { Reader } from '@metroon/platform';
import { charge, firstOf, type SearchedText } from '@metroon/search';
import {
  authorityTexts,
  countryTerm,
  institutionTexts,
  PublishedAuthorityRepository,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  unitTexts,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { LiveIndex } from '../search/live-index';
import type { SearchIndex } from '../search/memory/search-index';
import { TextSearch } from '../search/text-search';
import { authorityLink, institutionLink } from '../summaries/links';
import { SummaryService } from '../summaries/summary.service';

type Item = SuggestionList['items'][number];

interface SuggestedRecord extends Link {
  kind: RecordKind;
  detail: ShownText | null;
  texts: () => SearchedText[];
}

const RECORDS = 8;
const TOWNS = 2;
/**
 * Among this many best matches, the first few of each kind are always suggested, so that one kind cannot crowd
 * out the others.
 */
const CONSIDERED = 200;
const KEPT_PER_KIND = 2;

@Injectable()
export class SuggestService {
  constructor(
    private readonly live: LiveIndex,
    private readonly texts: TextSearch,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly descriptions: PublishedDescriptionRepository,
    private readonly summaries: SummaryService,
    private readonly gazetteer: Gazetteer,
  ) {}

  async list(reader: Reader, typed = ''): Promise<SuggestionList> {
    if (!typed.trim()) return { total: 0, items: [], next: null };
    const index = await this.live.get();
    const { headings } = index;
    const towns = this.gazetteer.suggest(typed, TOWNS);
    const { found, highlighter } = await this.texts.find(
      index,
      typed,
      async (matcher) => ({ found: await matcher.headings() }),
      ({ found }) => found.slots.length === 0 && !towns.some(({ name }) => townKey(name) === townKey(typed)),
    );
    const best = firstOf(charge(found, headings.baseCost), headings.change, CONSIDERED).map(
      ({ slot }) => slot,
    );
    const firsts = [...Map.groupBy(best, (slot) => headings.kindOf(slot)).values()].flatMap((slots) =>
      slots.slice(0, KEPT_PER_KIND),
    );
    const chosen = new Set([...new Set([...firsts, ...best])].slice(0, RECORDS));
    const slots = best.filter((slot) => chosen.has(slot));
    const idsOf = (kind: RecordKind): string[] =>
      slots.filter((slot) => headings.kindOf(slot) === kind).map((slot) => headings.idOf(slot));
    const suggestedRecords = await this.suggestedRecords(reader, index, idsOf);
    const records = slots.flatMap((slot): Item[] => {
      const suggested = suggestedRecords.find(({ id }) => id === headings.idOf(slot));
      if (!suggested) return [];
      const { texts, ...item } = suggested;
      return [
        {
          ...item,
          highlight: highlighter.of(item.name, () => texts().filter(({ field }) => field !== 'prose')),
        },
      ];
    });
    const items = [
      ...records,
      ...towns
        .map((town) => this.town(reader, town))
        .map((item) => ({ ...item, highlight: highlighter.of(item.name, () => []) })),
    ];
    return { total: items.length, items, next: null };
  }

  private async suggestedRecords(
    reader: Reader,
    index: SearchIndex,
    idsOf: (kind: RecordKind) => string[],
  ): Promise<SuggestedRecord[]> {
    const { lang } = reader;
    const [institutions, authorities, units] = await Promise.all([
      this.institutions.getMany(idsOf('institution')),
      this.authorities.getMany(idsOf('authority')),
      this.descriptions.getMany(idsOf('description')),
    ]);
    return [
      ...institutions.values().map((one): SuggestedRecord => {
        const { city, country = one.record.country } = mainSite(one.record.sites) ?? {};
        const detail = city ? showText(city, lang) : country ? countryTerm(country, lang).label : null;
        return {
          kind: 'institution',
          ...institutionLink(reader, one),
          detail,
          texts: () => institutionTexts(one.record),
        };
      }),
      ...authorities.values().map((one): SuggestedRecord => {
        const dates = one.record.datesOfExistence?.text;
        const detail = dates ? { text: dates, lang: UNDETERMINED } : null;
        return {
          kind: 'authority',
          ...authorityLink(reader, one),
          detail,
          texts: () => authorityTexts(one.record),
        };
      }),
      ...units.map((one): SuggestedRecord => {
        const holder = index.institutions.headingOf(index.institutions.find(one.holderId ?? undefined));
        const detail = holder ? showText(holder, lang) : null;
        return {
          kind: 'description',
          ...this.summaries.link(reader, one),
          detail,
          texts: () => unitTexts(one.record, one.localCode),
        };
      }),
    ];
  }

  private town({ lang, interfaceLang }: Reader, town: Town): Item {
    const query = new URLSearchParams({ near: `${town.latitude},${town.longitude}`, place: town.name });
    const place = [this.gazetteer.regionOf(town), countryName(town.country, lang)].filter(Boolean).join(', ');
    return {
      kind: 'town',
      id: null,
      name: { text: town.name, lang: UNDETERMINED },
      url: `${searchPath(interfaceLang)}?${query.toString().replace('%2C', ',')}`,
      detail: { text: place, lang },
    };
  }
}
