import { RECORD_KINDS, type RecordKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { ExportJob, XmlDocument } from '../export/export-format';
import { ExportService } from '../export/export.service';
import { XmlFormat } from '../export/xml-format';
import { DublinCoreFormat } from './dublin-core.format';
import { OaiError } from './oai-request';

export interface MetadataFormat {
  readonly kinds: readonly RecordKind[];
  readonly namespace: string;
  readonly schema: string;
  /** In the order of `ids`, without those that are no longer published. */
  documents(job: ExportJob, ids: string[]): AsyncIterable<Pick<XmlDocument, 'id' | 'root'>>;
}

/** The export format behind each prefix. AtoM and ArchivesSpace say `oai_ead`, and EHRI `ead`. */
const EXPORTED = {
  oai_ead: 'ead2002',
  ead: 'ead2002',
  ead3: 'ead3',
  eac_cpf: 'eac2010',
  eac_cpf2: 'eac2',
  eag: 'eag',
};

@Injectable()
export class MetadataFormats {
  constructor(
    private readonly exports: ExportService,
    private readonly dublinCore: DublinCoreFormat,
  ) {}

  /** By prefix, those that can carry any of some kinds of record. */
  of(kinds: readonly RecordKind[] = RECORD_KINDS): Map<string, MetadataFormat> {
    const exported = this.exports.formats().filter((format) => format instanceof XmlFormat);
    const all: [string, MetadataFormat][] = [['oai_dc', this.dublinCore]];
    for (const [prefix, name] of Object.entries(EXPORTED))
      for (const format of exported) if (format.name === name) all.push([prefix, format]);
    return new Map(all.filter(([, format]) => format.kinds.some((kind) => kinds.includes(kind))));
  }

  get(prefix: string, kinds?: readonly RecordKind[]): MetadataFormat {
    const formats = this.of(kinds);
    const format = formats.get(prefix);
    if (format) return format;
    throw new OaiError('cannotDisseminateFormat', 'usage.choice', {
      name: 'metadataPrefix',
      value: prefix,
      choices: [...formats.keys()].join(', '),
    });
  }
}
