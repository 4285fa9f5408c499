import { element, lines, oaiDatestamp, type Xml } from '@metroon/formats';
import { DEFAULT_LANGUAGE } from '@metroon/locales';
import { Settings, type Reader } from '@metroon/platform';
import { isId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { ExportService } from '../export/export.service';
import { ItemRepository, type Item, type ItemFilter } from './item.repository';
import { MetadataFormats, type MetadataFormat } from './metadata-formats';
import { badToken, endOf, OaiError, SET_SPEC, type OaiRequest } from './oai-request';
import { permanentPath } from './permanent-path';
import { instantSchema, positionAt, positionOf, positionSchema, readToken, writeToken } from './position';

const listingSchema = z.object({
  prefix: z.string(),
  set: z.string().regex(SET_SPEC).optional(),
  after: positionSchema.optional(),
  before: instantSchema.optional(),
  cursor: z.int().min(0),
  total: z.int().min(1).optional(),
});

type Listing = z.infer<typeof listingSchema>;
type Body = AsyncIterable<string> | string[];

function listingOf({ metadataPrefix = '', set, from, until }: OaiRequest): Listing {
  const after = from ? positionAt(Date.parse(from)) : undefined;
  return {
    prefix: metadataPrefix,
    set,
    after,
    before: until ? positionAt(endOf(until))[0] : undefined,
    cursor: 0,
  };
}

/** A set by kind is filtered by the `kind` column, and any other by `sets`. */
function filterOf({ set, after, before }: Listing, { kinds }: MetadataFormat): ItemFilter {
  const range = { after, before: before === undefined ? undefined : new Date(before) };
  return set?.split(':')[0] === 'kind'
    ? { ...range, kinds: kinds.filter((kind) => set === 'kind' || set === `kind:${kind}`) }
    : { ...range, kinds, set };
}

/** GetRecord, ListIdentifiers and ListRecords. An error is thrown before the first piece of the answer is made. */
@Injectable()
export class ItemService {
  /** A page of records also ends with the one that takes it past `characters`. */
  readonly page = { headers: 1000, records: 100, characters: 4_000_000 };

  constructor(
    private readonly items: ItemRepository,
    private readonly formats: MetadataFormats,
    private readonly exports: ExportService,
    private readonly settings: Settings,
  ) {}

  async get(identifier: string): Promise<Item> {
    const id = identifier.split('/').at(-1) ?? '';
    const item = isId(id) ? await this.items.get(id) : undefined;
    if (item && this.identifierOf(item) === identifier) return item;
    throw new OaiError('idDoesNotExist', 'http.noSuchRecord');
  }

  async getRecord(reader: Reader, { identifier = '', metadataPrefix = '' }: OaiRequest): Promise<Body> {
    const item = await this.get(identifier);
    return this.records(reader, this.formats.get(metadataPrefix, [item.kind]), [item]);
  }

  async list(reader: Reader, request: OaiRequest): Promise<Body> {
    const token = request.resumptionToken;
    const listing = token ? readToken(token, listingSchema) : listingOf(request);
    if (!listing || (token && !this.formats.of().has(listing.prefix))) throw badToken();
    const format = this.formats.get(listing.prefix);
    const filter = filterOf(listing, format);
    const isWhole = request.verb === 'ListRecords';
    const size = isWhole ? this.page.records : this.page.headers;
    const found = await this.items.list(filter, size + 1);
    if (found.length === 0) throw new OaiError('noRecordsMatch', 'desk:common.noMatch');
    const total = listing.total ?? (found.length > size ? await this.items.count(filter) : found.length);

    const ending = (sent: number): string => {
      const last = found[sent - 1];
      const next =
        last && sent < found.length
          ? writeToken({ ...listing, after: positionOf(last), cursor: listing.cursor + sent, total })
          : '';
      // An item that changes meanwhile comes again at the end, so a list may outgrow its first count.
      const completeListSize = Math.max(total, listing.cursor + found.length);
      return next || token
        ? element('resumptionToken', { completeListSize, cursor: listing.cursor }, next).markup
        : '';
    };
    const items = found.slice(0, size);
    return isWhole
      ? this.records(reader, format, items, ending)
      : [...items.map((item) => `${this.header(item).markup}\n`), ending(items.length)];
  }

  private async *records(
    { origin }: Reader,
    format: MetadataFormat,
    items: Item[],
    ending?: (sent: number) => string,
  ): AsyncGenerator<string> {
    // One datestamp must mean one document, whatever language is asked for.
    const job = await this.exports.job({ lang: DEFAULT_LANGUAGE, origin });
    const ids = items.flatMap(({ id, deleted }) => (deleted ? [] : id));
    const documents = format.documents(job, ids)[Symbol.asyncIterator]();
    let sent = 0;
    let characters = 0;
    try {
      let next = await documents.next();
      for (const item of items) {
        const document = !next.done && next.value.id === item.id ? next.value : undefined;
        yield `<record>${this.header({ ...item, deleted: !document }).markup}`;
        if (document) {
          yield '<metadata>';
          for await (const piece of document.root) {
            characters += piece.length;
            yield piece;
          }
          yield '</metadata>';
        }
        yield '</record>\n';
        if (++sent === items.length || characters > this.page.characters) break;
        if (document) next = await documents.next();
      }
    } finally {
      await documents.return?.();
    }
    if (ending) yield ending(sent);
  }

  private header(item: Item): Xml {
    return element(
      'header',
      { status: item.deleted ? 'deleted' : undefined },
      lines(
        element('identifier', {}, this.identifierOf(item)),
        element('datestamp', {}, oaiDatestamp(item.changedAt)),
        [`kind:${item.kind}`, ...item.sets].map((spec) => element('setSpec', {}, spec)),
      ),
    );
  }

  private identifierOf(item: Item): string {
    return `oai:${this.settings.oai.namespace}:${permanentPath(item)}`;
  }
}
