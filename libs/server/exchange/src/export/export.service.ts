import { DirectoryProfileRepository } from '@metroon/desk';
import { showText } from '@metroon/language';
import { Locales } from '@metroon/locales';
import type { RecordKind } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import type { ExportFormat, ExportJob, Selection } from './export-format';
import { ExportRepository } from './export.repository';
import { FORMATS } from './formats';

@Injectable()
export class ExportService {
  constructor(
    private readonly providers: ModuleRef,
    private readonly records: ExportRepository,
    private readonly site: DirectoryProfileRepository,
    private readonly locales: Locales,
  ) {}

  formats(kind?: RecordKind): ExportFormat[] {
    return FORMATS.map((type) => this.providers.get<ExportFormat>(type)).filter(
      ({ kinds }) => !kind || kinds.includes(kind),
    );
  }

  async job(
    { lang, origin }: Pick<ExportJob, 'lang' | 'origin'>,
    note: ExportJob['note'] = () => undefined,
  ): Promise<ExportJob> {
    const name = (await this.site.get())?.profile?.name;
    const agency = name
      ? showText(name, lang).text
      : this.locales.translator(lang)({ key: 'web:frame.name' });
    return { lang, origin, agency, note };
  }

  async everything(kinds: readonly RecordKind[]): Promise<Selection> {
    const selection: Selection = {};
    for (const kind of kinds) selection[kind] = await this.records.getIds(kind);
    return selection;
  }
}
