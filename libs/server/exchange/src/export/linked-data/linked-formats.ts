import { KIND_PATHS, type LinkedFormat } from '@metroon/linked';
import { RECORD_KINDS } from '@metroon/model';
import { Inject, Injectable } from '@nestjs/common';
import type { ExportFile, ExportFormat, ExportJob, Selection } from '../export-format';
import { DocumentService, mediaTypeOf } from './document.service';

abstract class GraphFormat implements ExportFormat {
  readonly kinds = RECORD_KINDS;
  readonly layout = 'file';
  abstract readonly name: LinkedFormat;
  protected abstract readonly extension: string;
  @Inject() private readonly documents!: DocumentService;

  get mediaType(): string {
    return mediaTypeOf(this.name);
  }

  async *files({ origin }: ExportJob, selection: Selection): AsyncGenerator<ExportFile> {
    const stem = this.kinds.filter((kind) => selection[kind]).map((kind) => KIND_PATHS[kind]);
    yield {
      name: `${stem.join('-')}.${this.extension}`,
      content: this.documents.stream(origin, this.name, selection),
    };
  }
}

@Injectable()
export class SchemaOrgFormat extends GraphFormat {
  readonly name = 'jsonld';
  protected readonly extension = 'jsonld';
}

@Injectable()
export class RicoTurtleFormat extends GraphFormat {
  readonly name = 'rico-turtle';
  protected readonly extension = 'ttl';
}

@Injectable()
export class RicoJsonLdFormat extends GraphFormat {
  readonly name = 'rico-jsonld';
  protected readonly extension = 'rico.jsonld';
}
