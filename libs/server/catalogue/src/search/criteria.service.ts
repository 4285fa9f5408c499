import { Lexicon } from '@metroon/locales';
import type { InstitutionFilter } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { HttpProblem } from '@metroon/platform';
import { VocabularyService } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { serviceValue } from '../hours/service-values';
import { assertPlannable, instantOrNow } from '../hours/visit.service';
import type { Criteria } from './criteria';

function dayAndTime(given: string): Criteria['openOn'] {
  assertPlannable('openOn', given);
  const [date = '', hours, minutes] = given.split(/[T:]/);
  return { date, minutes: hours ? Number(hours) * 60 + Number(minutes) : undefined };
}

@Injectable()
export class CriteriaService {
  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: VocabularyService,
  ) {}

  async from(filter: InstitutionFilter): Promise<Criteria> {
    const { country = [], region = [], type = [], service = [], bbox, near, radiusKm, placed } = filter;
    if (radiusKm !== undefined && !near) throw new HttpProblem(400, 'needsNear', { name: 'radiusKm' });
    const types = type.some((word) => !this.lexicon.types.has(word))
      ? await this.vocabulary.types()
      : undefined;
    return {
      facets: {
        country: country.map((code) => findCountry(code) ?? code),
        region,
        type: type.map((word) => types?.find(word) ?? word),
      },
      services: service.map((word) => serviceValue(word, this.lexicon)),
      at: instantOrNow(filter.at),
      open: filter.open ?? false,
      openOn: filter.openOn ? dayAndTime(filter.openOn) : undefined,
      bbox,
      near,
      radiusKm,
      placed,
    };
  }
}
