import { AuthorityFinder, DescriptionFinder, InstitutionFinder } from '@metroon/catalogue';
import type { AuthorityQuery, DescriptionQuery, InstitutionFilter } from '@metroon/model';
import { Injectable } from '@nestjs/common';

/** All the results of a search, as the ids that an export takes. */
@Injectable()
export class SearchSelectionService {
  constructor(
    private readonly institutionFinder: InstitutionFinder,
    private readonly descriptionFinder: DescriptionFinder,
    private readonly authorityFinder: AuthorityFinder,
  ) {}

  institutions(lang: string, filter: InstitutionFilter): Promise<string[]> {
    return this.institutionFinder.findIds(filter, lang);
  }

  /** The finding aids in which a unit matches. */
  async descriptions(query: DescriptionQuery): Promise<string[]> {
    const { index, matches } = await this.descriptionFinder.find(query);
    const roots = new Set(matches.slots.map((slot) => index.units.root[slot] ?? slot));
    return Array.from(roots, (slot) => index.units.idOf(slot));
  }

  authorities(query: Partial<AuthorityQuery>): Promise<string[]> {
    return this.authorityFinder.findIds(query);
  }
}
