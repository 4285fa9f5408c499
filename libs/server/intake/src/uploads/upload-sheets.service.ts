import { readCells, type Sheet } from '@metroon/formats';
import { Lexicon } from '@metroon/locales';
import { Gazetteer } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import { filesIn } from '../import/import-files';
import type { UploadEntity } from './upload.entity';
import { UploadRepository } from './upload.repository';

@Injectable()
export class UploadSheetsService {
  constructor(
    private readonly uploads: UploadRepository,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
  ) {}

  /** The tables of some files of an upload, by file. */
  async read({ id, name, settings }: UploadEntity, wanted: Set<string>): Promise<Map<string, Sheet[]>> {
    const options = { ...settings, lexicon: this.lexicon, gazetteer: this.gazetteer };
    const sheets = new Map<string, Sheet[]>();
    for await (const file of filesIn(name, await this.uploads.getContent(id))) {
      try {
        if (wanted.has(file.name)) sheets.set(file.name, await readCells(file.open(), options));
      } catch {
        // The import has reported why it cannot be read.
      }
    }
    return sheets;
  }
}
