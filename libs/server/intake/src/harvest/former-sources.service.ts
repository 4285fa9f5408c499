import type { Account } from '@metroon/model';
import { HarvestedRecordRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { baseUrlOf } from './remote/oai-client';
import { SourceAccessService } from './source-access.service';
import type { SourceEntity } from './source.entity';
import { SourceRepository } from './source.repository';

/** Leaves out what may differ between two spellings of one address: the scheme, `www.` and a last slash. */
function endpointOf(source: SourceEntity): string {
  const { host, pathname, search } = baseUrlOf(source);
  return host.replace(/^www\./, '') + pathname.replace(/\/+$/, '') + search;
}

/** Sources with different sets or holders harvest different parts of one endpoint. */
function isSameSource(a: SourceEntity, b: SourceEntity): boolean {
  const agree = (key: 'set' | 'institutionId'): boolean =>
    !a.settings[key] || !b.settings[key] || a.settings[key] === b.settings[key];
  return endpointOf(a) === endpointOf(b) && agree('set') && agree('institutionId');
}

/** Lets a source that was removed and added again go on updating and removing the records that it brought. */
@Injectable()
export class FormerSourcesService {
  constructor(
    private readonly sources: SourceRepository,
    private readonly access: SourceAccessService,
    private readonly harvested: HarvestedRecordRepository,
  ) {}

  /** It is done at the start of each run, because the old source may be removed only after the new one is added. */
  async inherit(account: Account, source: SourceEntity): Promise<void> {
    for (const former of await this.sources.getRemoved())
      if (isSameSource(former, source) && (await this.access.oversees(account, former)))
        await this.harvested.inherit(former.id, source.id);
  }
}
