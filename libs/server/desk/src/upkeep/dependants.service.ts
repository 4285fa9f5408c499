import { AccountRepository, assertMay, LinkService, scopeOfInstitution } from '@metroon/identity';
import { showText } from '@metroon/language';
import { headingOf, type Dependants } from '@metroon/model';
import type { Actor } from '@metroon/platform';
import { RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { CONFIRMATION } from './confirmation.service';

/** Says whom it affects if institutions leave the directory. */
@Injectable()
export class DependantsService {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly links: LinkService,
    private readonly records: RecordStore,
    private readonly dataSource: DataSource,
  ) {}

  async ofInstitution({ account, lang }: Actor, id: string): Promise<Dependants> {
    const { record } = await this.records.get('institution', id);
    assertMay(account, 'oversee', scopeOfInstitution(id, record));
    return this.find(lang, [id]);
  }

  /** It checks no rights. An institution that is only withdrawn from the public keeps its archivists. */
  async find(lang: string, removedIds: string[], withdrawnIds: string[] = []): Promise<Dependants> {
    const removed = new Set(removedIds);
    const archivists = [];
    for (const { email, active, institutionIds } of await this.accounts.getAll()) {
      const lost = institutionIds.filter((id) => active && removed.has(id));
      for (const { record } of await this.records
        .repository('institution')
        .getMany(this.dataSource.manager, lost))
        archivists.push({ email, institution: showText(headingOf(record), lang) });
    }
    return {
      archivists,
      reminders: await this.links.countSubjects(CONFIRMATION, [...removedIds, ...withdrawnIds]),
    };
  }
}
