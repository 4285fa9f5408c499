import { headOf, readCells, readFile, type ReadOptions, type Sheet } from '@metroon/formats';
import { Lexicon } from '@metroon/locales';
import { distinct, type ImportSettings } from '@metroon/model';
import { Gazetteer } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import { filesIn, type ImportFile } from '../import/import-files';
import type { UploadEntity } from './upload.entity';
import { UploadRepository } from './upload.repository';

const isJson = (file: ImportFile): boolean => /^\s*[[{]/.test(headOf(file.open()).toString());

/** Reads an upload for what its import does not report. */
@Injectable()
export class UploadSheetsService {
  constructor(
    private readonly uploads: UploadRepository,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
  ) {}

  /** The tables of some files of an upload, by file. */
  async read(upload: UploadEntity, wanted: Set<string>): Promise<Map<string, Sheet[]>> {
    const options = this.optionsOf(upload.settings);
    return new Map(
      await this.fromEachFile<[string, Sheet[]]>(upload, async (file) =>
        wanted.has(file.name) ? [[file.name, await readCells(file.open(), options)]] : [],
      ),
    );
  }

  /** The headers of all its tables, as they are found without any mapping. */
  readHeaders(upload: UploadEntity): Promise<string[]> {
    const options = this.optionsOf({ ...upload.settings, columns: undefined });
    return this.fromEachFile(upload, async (file) => {
      const sheets = await readCells(file.open(), options);
      if (sheets.length > 0 || !isJson(file)) return sheets.flatMap(({ headers }) => headers);
      const { columns } = await readFile(file.open(), this.optionsOf(upload.settings));
      return columns.flatMap(({ mapped, leftOver }) => [...mapped.map(({ header }) => header), ...leftOver]);
    });
  }

  /** The countries of the institutions that it lists. An empty one stands for those that have none. */
  async readCountries(upload: UploadEntity): Promise<{ countries: string[]; areStated: boolean }> {
    const records = await this.fromEachFile(upload, async (file) => {
      if (file.likelyKind() !== 'institutions') return [];
      const { entries } = await readFile(file.open(), this.optionsOf(upload.settings));
      return entries.map(({ record }) => record);
    });
    return {
      countries: distinct(
        records.map(({ country }) => country ?? ''),
        String,
      ),
      areStated: records.some(({ country, inferredCountry }) => country && !inferredCountry),
    };
  }

  private optionsOf(settings: ImportSettings): ReadOptions {
    return { ...settings, lexicon: this.lexicon, gazetteer: this.gazetteer };
  }

  private async fromEachFile<Item>(
    { id, name }: UploadEntity,
    read: (file: ImportFile) => Promise<Item[]>,
  ): Promise<Item[]> {
    const items: Item[][] = [];
    for await (const file of filesIn(name, await this.uploads.getContent(id))) {
      // The import itself reports why a file cannot be read.
      items.push(await read(file).catch(() => []));
    }
    return items.flat();
  }
}
