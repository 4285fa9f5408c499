import { fold } from '@metroon/language';
import { distinct, sameValue, type Account, type RememberedMapping } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { ColumnMappingEntity } from './column-mapping.entity';
import { ColumnMappingRepository } from './column-mapping.repository';
import { UploadSheetsService } from './upload-sheets.service';
import type { UploadEntity } from './upload.entity';

/** A list that has gained or lost a column is still that list, and its held-back columns must stay held back. */
const LEAST_SHARED_HEADERS = 0.7;

const worksIn = ({ role, countries, regions }: Account, country: string): boolean =>
  role === 'admin' ||
  countries.includes(country) ||
  regions.some((region) => region.startsWith(`${country}-`));

function shareOfHeaders(a: string[], b: string[]): number {
  return new Set(a).intersection(new Set(b)).size / new Set([...a, ...b]).size;
}

/** Remembers corrected column mappings by their headers and by the country of the institutions in the file. */
@Injectable()
export class MappingMemoryService {
  constructor(
    private readonly mappings: ColumnMappingRepository,
    private readonly sheets: UploadSheetsService,
  ) {}

  /** The earlier mapping that this upload goes by. Columns that its own settings give take precedence. */
  async recall(upload: UploadEntity, account: Account): Promise<RememberedMapping | undefined> {
    const { settings, result } = upload;
    if (settings.columns)
      return sameValue(settings.columns, result?.remembered?.columns) ? result?.remembered : undefined;
    const own = (await this.mappings.list()).filter(({ country }) => worksIn(account, country));
    if (own.length === 0) return undefined;
    const headers = await this.headersOf(upload);
    const share = (mapping: ColumnMappingEntity): number => shareOfHeaders(headers, mapping.headers);
    const similar = own
      .filter((mapping) => share(mapping) >= LEAST_SHARED_HEADERS)
      .sort((a, b) => share(b) - share(a));

    // A file that does not state its country may be from any, so the closest mapping serves if none fits better.
    let fallback: RememberedMapping | undefined;
    for (const { country, savedAt, columns: all } of similar) {
      const columns = all.filter(({ header }) => headers.includes(fold(header)));
      if (columns.length === 0) continue;
      const remembered = { country: country || null, savedAt: savedAt.toISOString(), columns };
      const found = await this.sheets.readCountries({ ...upload, settings: { ...settings, columns } });
      if (found.countries.includes(country)) return remembered;
      if (!found.areStated) fallback ??= remembered;
    }
    return fallback;
  }

  /** Call it once the upload is imported. A mapping that was only previewed may have been an experiment. */
  async remember(upload: UploadEntity, account: Account): Promise<void> {
    const { columns } = upload.settings;
    if (!columns) return;
    const headers = await this.headersOf(upload);
    const countries = (await this.sheets.readCountries(upload)).countries.filter((country) =>
      worksIn(account, country),
    );
    if (headers.length > 0 && countries.length > 0) await this.mappings.put(countries, headers, columns);
  }

  private async headersOf(upload: UploadEntity): Promise<string[]> {
    return distinct((await this.sheets.readHeaders(upload)).map(fold).filter(Boolean), String).sort();
  }
}
