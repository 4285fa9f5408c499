import { EAC_VERSIONS, writeEac, type EacVersion } from '@metroon/formats';
import { showText } from '@metroon/language';
import { Locales } from '@metroon/locales';
import { headingOf } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { ExportJob, XmlDocument } from '../export-format';
import { PublishedRecords } from '../published-records';
import { XmlFormat } from '../xml-format';
import { RelationTargets } from './relation-targets';

@Injectable()
abstract class EacFormat extends XmlFormat {
  abstract override readonly name: EacVersion;
  readonly kinds = ['authority'] as const;

  constructor(
    private readonly records: PublishedRecords,
    private readonly targets: RelationTargets,
    private readonly locales: Locales,
  ) {
    super();
  }

  get namespace(): string {
    return EAC_VERSIONS[this.name].namespace;
  }

  get schema(): string {
    return EAC_VERSIONS[this.name].schema;
  }

  async *documents(job: ExportJob, ids: string[]): AsyncGenerator<XmlDocument> {
    const translate = this.locales.translator(job.lang);
    for await (const batch of this.records.authorities(ids)) {
      for (const authority of batch) {
        const { id, record, createdAt, revisedAt } = authority;
        const links = (await this.targets.of(authority)).map((target) => target?.record);
        const day = (revisedAt ?? createdAt).toISOString().slice(0, 10);
        const { xml, notes } = writeEac(this.name, record, { id, day, agency: job.agency, links, translate });
        const label = showText(headingOf(record), job.lang).text;
        for (const note of notes) job.note({ ...note, kind: 'authority', id, label });
        yield { id, identifier: record.identifier, root: [xml] };
      }
    }
  }
}

@Injectable()
export class Eac2010Format extends EacFormat {
  readonly name = 'eac2010';
}

@Injectable()
export class Eac2Format extends EacFormat {
  readonly name = 'eac2';
}
