import { InstitutionService } from '@metroon/catalogue';
import { assertMay, LinkService, scopeOfInstitution } from '@metroon/identity';
import {
  sameValue,
  type Confirmation,
  type EntryToConfirm,
  type Institution,
  type Site,
} from '@metroon/model';
import { HttpProblem, today, type Actor, type Reader } from '@metroon/platform';
import {
  provenanceOf,
  RecordStore,
  type Provenance,
  type Revision,
  type StoredInstitution,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';

export const CONFIRMATION = 'confirmation';
const BY_LINK = { author: 'reminder', source: CONFIRMATION };

/** `checked` are the sites whose hours were confirmed. Other hours, as a newer draft may have, stay unconfirmed. */
function confirmed(record: Institution, checked: Site[]): Institution {
  const sites = record.sites.map((site) => {
    const { hoursFromProse, hoursAsRead, ...stated } = site;
    return checked.some(({ openingHours }) => openingHours === site.openingHours) ? stated : site;
  });
  return { ...record, sites, confirmedOn: today() };
}

/**
 * Confirms that a published entry is still correct, at the desk or through a reminder's link.
 * It changes no content, so it needs no review and publishes no draft.
 */
@Injectable()
export class ConfirmationService {
  constructor(
    private readonly links: LinkService,
    private readonly records: RecordStore,
    private readonly institutions: InstitutionService,
  ) {}

  async getByLink(reader: Reader, token: string): Promise<EntryToConfirm> {
    const subject = await this.subjectOf(token);
    const { id } = await this.entryFor(subject);
    return { ...(await this.institutions.get(reader, id)), ...(id !== subject && { wasMerged: true }) };
  }

  async confirmByLink(token: string, { hours = true, version }: Confirmation): Promise<void> {
    await this.records.transaction(async (manager) => {
      const stored = await this.entryFor(await this.subjectOf(token, manager), manager);
      await this.confirm(stored, { hours, version }, BY_LINK, manager);
      await this.links.spend(manager, token);
    });
  }

  async confirmAtDesk({ account }: Actor, id: string, confirmation: Confirmation): Promise<void> {
    await this.records.transaction(async (manager) => {
      const stored = await this.records.get('institution', id, manager);
      assertMay(account, 'edit', scopeOfInstitution(id, stored.record));
      await this.confirm(stored, confirmation, provenanceOf(account, CONFIRMATION), manager);
    });
  }

  private async confirm(
    { id, version, publishedVersion, record, sample, imported }: StoredInstitution,
    { hours, version: checked }: Confirmation,
    provenance: Provenance,
    manager: EntityManager,
  ): Promise<void> {
    const published =
      publishedVersion &&
      (await this.records.repository('institution').getVersion(manager, id, publishedVersion));
    if (!published) throw new HttpProblem(409, 'upkeep:errors.entryGone');
    const checkedSites = hours ? published.sites : [];
    const result = confirmed(published, checkedSites);
    if (sameValue(result, published)) return;
    if (checked !== undefined && checked !== publishedVersion)
      throw new HttpProblem(412, 'upkeep:errors.entryChanged');
    const save = (revision: Pick<Revision<Institution>, 'version' | 'action' | 'record'>): Promise<unknown> =>
      this.records.save(
        manager,
        {
          kind: 'institution',
          revisions: [{ id, sample, imported: imported ?? (sample ? undefined : record), ...revision }],
        },
        provenance,
      );
    await save({ version: version + 1, action: 'publish', record: result });
    if (publishedVersion !== version)
      await save({
        version: version + 2,
        action: 'draft',
        record: confirmed(record, checkedSites),
      });
  }

  /** The published entry of an institution, or the one that it was merged into. */
  private async entryFor(id: string, manager?: EntityManager): Promise<StoredInstitution> {
    const stored = await this.records.get('institution', id, manager);
    if (stored.removed && stored.record.mergedInto) return this.entryFor(stored.record.mergedInto, manager);
    if (stored.removed || stored.publishedVersion === null)
      throw new HttpProblem(410, 'upkeep:errors.entryGone');
    return stored;
  }

  private async subjectOf(token: string, manager?: EntityManager): Promise<string> {
    const link = await this.links.find(token, manager).catch((error: unknown) => {
      if (!(error instanceof HttpProblem)) throw error;
    });
    if (link?.purpose !== CONFIRMATION) throw new HttpProblem(410, 'upkeep:errors.linkSpent');
    return link.subject;
  }
}
