import { InstitutionService } from '@metroon/catalogue';
import { LinkService } from '@metroon/identity';
import { mergeEdits, type Institution, type InstitutionView } from '@metroon/model';
import { HttpProblem, today, type Reader } from '@metroon/platform';
import { RecordStore, type Revision } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';

export const CONFIRMATION = 'confirmation';
const PROVENANCE = { author: 'reminder', source: CONFIRMATION };

function confirmed(record: Institution): Institution {
  const sites = record.sites.map(({ hoursFromProse, ...site }) => site);
  return { ...record, sites, confirmedOn: today() };
}

/** What the link in a reminder allows. Its holder sees and confirms only what is published. */
@Injectable()
export class ConfirmationService {
  constructor(
    private readonly links: LinkService,
    private readonly records: RecordStore,
    private readonly institutions: InstitutionService,
  ) {}

  async get(reader: Reader, token: string): Promise<InstitutionView> {
    return this.institutions.get(reader, await this.subjectOf(token));
  }

  async confirm(token: string): Promise<void> {
    await this.records.transaction(async (manager) => {
      const id = await this.subjectOf(token, manager);
      const { version, publishedVersion, record, sample, imported } = await this.records.get(
        'institution',
        id,
        manager,
      );
      const published =
        publishedVersion &&
        (await this.records.repository('institution').getVersion(manager, id, publishedVersion));
      if (!published) throw new HttpProblem(410, 'removed');
      const save = (
        revision: Pick<Revision<Institution>, 'version' | 'action' | 'record'>,
      ): Promise<unknown> =>
        this.records.save(
          manager,
          { kind: 'institution', revisions: [{ id, sample, imported: imported ?? record, ...revision }] },
          PROVENANCE,
        );
      await save({ version: version + 1, action: 'publish', record: confirmed(published) });
      if (publishedVersion !== version)
        await save({
          version: version + 2,
          action: 'draft',
          record: mergeEdits(published, record, confirmed(published)).merged,
        });
      await this.links.spend(manager, token);
    });
  }

  private async subjectOf(token: string, manager?: EntityManager): Promise<string> {
    const link = await this.links.find(token, manager).catch((error: unknown) => {
      if (!(error instanceof HttpProblem)) throw error;
    });
    if (link?.purpose !== CONFIRMATION) throw new HttpProblem(410, 'upkeep:errors.linkSpent');
    return link.subject;
  }
}
