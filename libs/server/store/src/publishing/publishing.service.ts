import { overlayText, type Text } from '@metroon/language';
import type { Institution, PublicInstitution } from '@metroon/model';
import { Gazetteer, locate, townCentre, whereaboutsOf } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { indexEntry, regionsOf } from '../institutions/index-entry';
import { publicInstitution } from '../privacy/public-institution';
import type { Revision } from '../records/record.repository';
import { institutionEntry } from '../search-entries/institution-entry';
import { SearchEntryRepository } from '../search-entries/search-entry.repository';
import { Timetables } from '../timetables/timetables';
import { TermRepository } from '../vocabulary/term.repository';
import { PublishedInstitutionRepository, type Publication } from './published-institution.repository';

/** Writes all that the public reads: the record and its entries for lists and for searches. */
@Injectable()
export class PublishingService {
  constructor(
    private readonly published: PublishedInstitutionRepository,
    private readonly entries: SearchEntryRepository,
    private readonly terms: TermRepository,
    private readonly timetables: Timetables,
    private readonly gazetteer: Gazetteer,
  ) {}

  /** The work of publishing that needs no database. */
  prepare({ id, version, sample, record }: Revision<Institution>): Publication {
    const shown = { id, version, sample, record: this.publicPart(record) };
    return {
      shown,
      listed: indexEntry(id, shown.record),
      searched: institutionEntry(shown, this.timetables),
    };
  }

  async publish(manager: EntityManager, publications: Publication[]): Promise<void> {
    if (publications.length === 0) return;
    const regions = new Map<string, Text>();
    for (const [value, label] of publications.flatMap(({ shown }) => regionsOf(shown.record))) {
      regions.set(value, overlayText(regions.get(value), label));
    }
    await this.terms.add(manager, 'region', regions);
    await this.published.put(manager, publications);
    await this.entries.put(
      manager,
      publications.map(({ searched }) => searched),
    );
  }

  async withdraw(manager: EntityManager, ids: string[]): Promise<void> {
    if (ids.length > 0) await this.published.remove(manager, ids);
    await this.entries.withdraw(manager, ids);
  }

  publicPart(record: Institution): PublicInstitution {
    return publicInstitution(record, (site) => {
      const located = locate(this.gazetteer, whereaboutsOf(site, record.country));
      return located.outcome === 'found' ? townCentre(located.town) : undefined;
    });
  }
}
