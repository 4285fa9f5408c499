import { compact, languageOfCountry } from '@metroon/language';
import { Lexicon, Locales } from '@metroon/locales';
import type { InstitutionFilter } from '@metroon/model';
import { COUNTRY_CODES, countryName, findCountry } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import { PublishedAuthorityRepository } from '../authorities/published-authority.repository';
import {
  DescriptionSearchRepository,
  type MaterialCriteria,
} from '../descriptions/description-search.repository';
import { HttpProblem } from '../http/http-problem';
import { serviceValue } from '../visits/service-values';
import { instantOrNow, VisitService } from '../visits/visit.service';
import { VocabularyService } from '../vocabulary/vocabulary.service';
import type { Criteria } from './criteria';
import { textQuery } from './text-query';

@Injectable()
export class CriteriaService {
  /** Names only, since most ISO codes are also words: "and", "per", "de". */
  private readonly countriesByName = new Map([
    ['usa', 'US'],
    ['uk', 'GB'],
  ]);

  constructor(
    locales: Locales,
    private readonly lexicon: Lexicon,
    private readonly visits: VisitService,
    private readonly vocabulary: VocabularyService,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly descriptions: DescriptionSearchRepository,
  ) {
    for (const code of COUNTRY_CODES) {
      for (const lang of [languageOfCountry(code), ...locales.languages])
        this.countriesByName.set(compact(countryName(code, lang)), code);
    }
  }

  async material({
    q = '',
    from,
    to,
  }: Pick<InstitutionFilter, 'q' | 'from' | 'to'>): Promise<MaterialCriteria> {
    const text = q.trim() ? textQuery(q) : undefined;
    return { text, creatorIds: text ? await this.authorities.findIdsByName(text) : [], from, to };
  }

  async from(filter: InstitutionFilter): Promise<Criteria> {
    const {
      q = '',
      country = [],
      region = [],
      type = [],
      service = [],
      open,
      bbox,
      near,
      radiusKm,
      placed,
    } = filter;
    if (radiusKm !== undefined && !near) throw new HttpProblem(400, 'needsNear', { name: 'radiusKm' });
    const types = type.length > 0 ? await this.vocabulary.types() : undefined;
    const material = await this.material(filter);
    const at = instantOrNow(filter.at);
    const hasPeriod = (filter.from ?? filter.to) !== undefined;
    return {
      material:
        material.text || hasPeriod
          ? { ...material, holderIds: await this.descriptions.findHolders(material) }
          : undefined,
      periodHolderIds:
        material.text && hasPeriod
          ? await this.descriptions.findHolders({ ...material, text: undefined })
          : undefined,
      text: q.trim() ? textQuery(q, (words) => this.countriesByName.get(words)) : undefined,
      facets: {
        country: country.map((code) => findCountry(code) ?? code),
        region,
        type: type.map((word) => types?.find(word) ?? word),
      },
      services: service.map((word) => serviceValue(word, this.lexicon)),
      timetables: await this.visits.openTimetables({ at: open ? at : undefined, on: filter.openOn }),
      at,
      day: filter.openOn?.split('T')[0],
      bbox,
      near,
      radiusKm,
      placed,
    };
  }
}
