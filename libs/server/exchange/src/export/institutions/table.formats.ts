import {
  writeInstitutionCsv,
  writeInstitutionGeoJson,
  writeInstitutionWorkbook,
  XLSX_MEDIA_TYPE,
} from '@metroon/formats';
import { Injectable } from '@nestjs/common';
import { Readable } from 'node:stream';
import type { Chunks, ExportFile, ExportFormat, ExportJob, Selection } from '../export-format';
import { zipped } from '../zip-stream';
import { ExportedInstitutions } from './exported-institutions';

type Batches = ReturnType<ExportedInstitutions['batches']>;

const STEM = 'institutions';

@Injectable()
abstract class TableFormat implements ExportFormat {
  readonly kinds = ['institution'] as const;
  readonly layout = 'file';
  abstract readonly name: string;
  abstract readonly mediaType: string;

  constructor(private readonly institutions: ExportedInstitutions) {}

  protected abstract write(batches: Batches): Chunks;

  async *files(_job: ExportJob, selection: Selection): AsyncGenerator<ExportFile> {
    yield {
      name: `${STEM}.${this.name}`,
      content: this.write(this.institutions.batches(selection.institution)),
    };
  }
}

@Injectable()
export class CsvFormat extends TableFormat {
  readonly name = 'csv';
  readonly mediaType = 'text/csv; charset=utf-8';

  protected write(batches: Batches): Chunks {
    return writeInstitutionCsv(batches);
  }
}

@Injectable()
export class XlsxFormat extends TableFormat {
  readonly name = 'xlsx';
  readonly mediaType = XLSX_MEDIA_TYPE;

  protected write(batches: Batches): Chunks {
    return zipped(Readable.from(writeInstitutionWorkbook(batches, STEM)));
  }
}

@Injectable()
export class GeoJsonFormat extends TableFormat {
  readonly name = 'geojson';
  readonly mediaType = 'application/geo+json';

  protected write(batches: Batches): Chunks {
    return writeInstitutionGeoJson(batches);
  }
}
