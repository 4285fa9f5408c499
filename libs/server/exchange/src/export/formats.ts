import type { Type } from '@nestjs/common';
import { AtomCsvFormat } from './atom/atom-csv.format';
import { Eac2010Format, Eac2Format } from './authorities/eac.format';
import { Ead2002Format, Ead3Format } from './descriptions/ead.format';
import type { ExportFormat } from './export-format';
import { EagFormat } from './institutions/eag.format';
import { CsvFormat, GeoJsonFormat, XlsxFormat } from './institutions/table.formats';
import { RicoJsonLdFormat, RicoTurtleFormat, SchemaOrgFormat } from './linked-data/linked-formats';

/** In the order in which the command and the routes offer them. */
export const FORMATS: Type<ExportFormat>[] = [
  CsvFormat,
  XlsxFormat,
  GeoJsonFormat,
  EagFormat,
  Ead2002Format,
  Ead3Format,
  Eac2010Format,
  Eac2Format,
  AtomCsvFormat,
  SchemaOrgFormat,
  RicoTurtleFormat,
  RicoJsonLdFormat,
];
