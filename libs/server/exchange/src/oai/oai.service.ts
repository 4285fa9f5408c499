import { element, lines, markupOf, oaiDatestamp, oaiResponse, type XmlContent } from '@metroon/formats';
import { Locales } from '@metroon/locales';
import { RECORD_KINDS } from '@metroon/model';
import { Settings, type Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { ExportService } from '../export/export.service';
import { ItemRepository } from './item.repository';
import { ItemService } from './item.service';
import { MetadataFormats } from './metadata-formats';
import { OaiError, readRequest, type OaiRequest } from './oai-request';
import { SetService } from './set.service';

const baseUrlOf = ({ origin }: Reader): string => `${origin}/oai`;
const inOnePiece = (content: XmlContent): string[] => [markupOf(lines(content))];
const fields = (values: Record<string, string>): XmlContent =>
  Object.entries(values).map(([name, value]) => element(name, {}, value));

@Injectable()
export class OaiService {
  constructor(
    private readonly repository: ItemRepository,
    private readonly items: ItemService,
    private readonly sets: SetService,
    private readonly formats: MetadataFormats,
    private readonly exports: ExportService,
    private readonly settings: Settings,
    private readonly locales: Locales,
  ) {}

  async answer(reader: Reader, pairs: [string, string][]): Promise<AsyncIterable<string>> {
    const frame = { baseUrl: baseUrlOf(reader), date: await this.repository.getClock() };
    // OAI-PMH 3.2: the arguments are repeated only if they are valid.
    let request: OaiRequest | undefined;
    try {
      request = readRequest(pairs);
      const body = await this.bodyOf(reader, request, frame.date);
      return oaiResponse({ ...frame, request }, { name: request.verb, body });
    } catch (error) {
      if (!(error instanceof OaiError)) throw error;
      const body = [markupOf(this.locales.translator(reader.interfaceLang)(error))];
      return oaiResponse({ ...frame, request }, { name: 'error', code: error.code, body });
    }
  }

  private async bodyOf(
    reader: Reader,
    request: OaiRequest,
    now: Date,
  ): Promise<AsyncIterable<string> | string[]> {
    switch (request.verb) {
      case 'Identify':
        return inOnePiece(await this.identify(reader, now));
      case 'ListMetadataFormats':
        return inOnePiece(await this.listFormats(request.identifier));
      case 'ListSets':
        return inOnePiece(await this.sets.list(reader, request.resumptionToken));
      case 'GetRecord':
        return this.items.getRecord(reader, request);
      default:
        return this.items.list(reader, request);
    }
  }

  private async identify(reader: Reader, now: Date): Promise<XmlContent> {
    const [earliest] = await this.repository.list({ kinds: RECORD_KINDS }, 1);
    return fields({
      repositoryName: (await this.exports.job(reader)).agency,
      baseURL: baseUrlOf(reader),
      protocolVersion: '2.0',
      adminEmail: this.settings.oai.adminEmail,
      earliestDatestamp: oaiDatestamp(earliest?.changedAt ?? now),
      deletedRecord: 'persistent',
      granularity: 'YYYY-MM-DDThh:mm:ssZ',
      compression: 'gzip',
    });
  }

  private async listFormats(identifier: string | undefined): Promise<XmlContent> {
    const item = identifier ? await this.items.get(identifier) : undefined;
    if (item?.deleted) throw new OaiError('noMetadataFormats', 'http.recordRemoved');
    return Array.from(this.formats.of(item && [item.kind]), ([metadataPrefix, { schema, namespace }]) =>
      element('metadataFormat', {}, fields({ metadataPrefix, schema, metadataNamespace: namespace })),
    );
  }
}
