import { distinct, LONGEST_VISIT_LIST, type VisitListContent } from '@metroon/model';
import type { Reader } from '@metroon/platform';
import { isId, PublishedInstitutionRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { InstitutionService } from '../institutions/institution.service';
import { SummaryService } from '../summaries/summary.service';

/** A visit list is nothing but the ids in its address, so it needs no account and can be passed on. */
@Injectable()
export class VisitListService {
  constructor(
    private readonly published: PublishedInstitutionRepository,
    private readonly institutions: InstitutionService,
    private readonly summaries: SummaryService,
  ) {}

  async get(reader: Reader, given: string[]): Promise<VisitListContent> {
    const ids = distinct(given.filter(isId)).slice(0, LONGEST_VISIT_LIST);
    const [marked, units] = await Promise.all([
      this.published.getMany(ids),
      this.summaries.byIds(reader, ids),
    ]);
    const holders = distinct(
      ids.flatMap((id) =>
        marked.has(id)
          ? [id]
          : units.filter((unit) => unit.id === id).map(({ institutionId }) => institutionId),
      ),
    );
    const groups = [];
    for (const id of holders) {
      const institution = id === null ? null : await this.institutions.get(reader, id);
      groups.push({
        institution,
        marked: marked.has(id ?? ''),
        units: units.filter(({ institutionId }) => institutionId === id),
      });
    }
    return { kind: 'visit', groups, missing: ids.length - marked.size - units.length };
  }
}
