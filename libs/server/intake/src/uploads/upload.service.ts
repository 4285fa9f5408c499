import { COLUMN_FIELDS, csvText, isKnownEncoding, UNMAPPED } from '@metroon/formats';
import { Locales } from '@metroon/locales';
import type { ImportSettings, UploadReport, UploadView } from '@metroon/model';
import { badParameter, HttpProblem, JobService, type Actor } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { messageOf, placeOf, problemRows } from './problem-rows';
import { UPLOAD_JOB } from './upload-job.service';
import { UploadSheetsService } from './upload-sheets.service';
import type { UploadEntity, UploadResult } from './upload.entity';
import { UploadRepository } from './upload.repository';

const PROBLEMS_SHOWN = 20;
const FIELDS = new Set<string>([...COLUMN_FIELDS, UNMAPPED]);

@Injectable()
export class UploadService {
  constructor(
    private readonly uploads: UploadRepository,
    private readonly sheets: UploadSheetsService,
    private readonly jobs: JobService,
    private readonly locales: Locales,
  ) {}

  async create(actor: Actor, name: string, content: Buffer): Promise<UploadView> {
    return this.get(actor, await this.uploads.create(actor.account.id, name, content));
  }

  async get(actor: Actor, id: string): Promise<UploadView> {
    const { name, state, settings, progress, result } = await this.getOwn(actor, id);
    return {
      id,
      name,
      state,
      settings,
      progress,
      report: result && this.reportOf(actor, result),
      fields: this.fieldLabels(actor),
    };
  }

  async start(
    actor: Actor,
    id: string,
    state: 'previewing' | 'importing',
    settings: ImportSettings,
  ): Promise<UploadView> {
    await this.getOwn(actor, id);
    if (settings.columns?.some(({ field }) => !FIELDS.has(field))) throw badParameter('columns');
    if (settings.encoding && !isKnownEncoding(settings.encoding)) throw badParameter('encoding');
    const started = await this.uploads.start(id, state, settings, (manager) =>
      this.jobs.enqueue(manager, UPLOAD_JOB, { id }),
    );
    if (!started) throw new HttpProblem(409, 'upkeep:errors.busy');
    return this.get(actor, id);
  }

  async problemsAsCsv(actor: Actor, id: string): Promise<string> {
    const upload = await this.getOwn(actor, id);
    const problems = upload.result?.problems ?? [];
    const sheets = await this.sheets.read(upload, new Set(problems.map(({ file }) => file)));
    return csvText(problemRows(problems, sheets, this.locales.translator(actor.interfaceLang)));
  }

  /** An upload is private to whoever made it. */
  private async getOwn({ account }: Actor, id: string): Promise<UploadEntity> {
    const upload = await this.uploads.get(id);
    if (!upload) throw new HttpProblem(404, 'notFound');
    if (upload.accountId !== account.id && account.role !== 'admin') throw new HttpProblem(403, 'forbidden');
    return upload;
  }

  private reportOf({ interfaceLang }: Actor, { problems, ...result }: UploadResult): UploadReport {
    const translate = this.locales.translator(interfaceLang);
    const items = problems
      .toSorted((a, b) => a.severity.localeCompare(b.severity))
      .slice(0, PROBLEMS_SHOWN)
      .map((problem) => ({
        severity: problem.severity,
        place: placeOf(problem),
        message: messageOf(problem, translate),
      }));
    return { ...result, problems: { total: problems.length, items } };
  }

  private fieldLabels({ interfaceLang }: Actor): UploadView['fields'] {
    const { columns } = this.locales.read<{ columns: Record<string, string[]> }>(interfaceLang, 'import');
    return Object.fromEntries(
      COLUMN_FIELDS.map((field) => [
        field,
        columns?.[field]?.[0] ?? field.replace(/^./, (first) => first.toUpperCase()),
      ]),
    );
  }
}
