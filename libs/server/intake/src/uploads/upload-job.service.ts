import { AccountRepository, may, scopeOfInstitution } from '@metroon/identity';
import {
  distinct,
  fieldChanges,
  type Account,
  type ImportedRecord,
  type InstitutionDraft,
} from '@metroon/model';
import { JobService } from '@metroon/platform';
import { ImportRunRepository, recordName } from '@metroon/store';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { filesIn } from '../import/import-files';
import type { FileContext, Progress } from '../import/import-options';
import { totalOf } from '../import/import-report';
import { ImportService } from '../import/import.service';
import { MappingMemoryService } from './mapping-memory.service';
import { RunScopeService } from './run-scope.service';
import { RunRepository, type Written } from './run.repository';
import { shownProblem } from './shown-problem';
import { columnsOf } from './upload-columns';
import { UploadSheetsService } from './upload-sheets.service';
import type { UploadEntity, UploadResult } from './upload.entity';
import { UploadRepository } from './upload.repository';

export const UPLOAD_JOB = 'upload';
const RECORDS_SHOWN = 200;

/** Fields that only tie a unit to its tree. */
const STRUCTURAL_FIELDS = new Set<unknown>([
  'rootId',
  'parentId',
  'position',
  'holderId',
  'source',
  'scopes',
]);

function describe({ kind, id, action, before, after }: Written, lang: string): ImportedRecord {
  const outcome = action === 'remove' ? 'removed' : before ? 'updated' : 'created';
  const changes = fieldChanges(before ?? undefined, after).filter(
    ({ path }) => before ?? !STRUCTURAL_FIELDS.has(path[0]),
  );
  return { kind, id, name: recordName(after, lang), outcome, changes };
}

/** Previews and imports uploads in the background. */
@Injectable()
export class UploadJobService implements OnModuleInit {
  private readonly logger = new Logger('Uploads');

  constructor(
    private readonly jobs: JobService,
    private readonly uploads: UploadRepository,
    private readonly sheets: UploadSheetsService,
    private readonly mappings: MappingMemoryService,
    private readonly accounts: AccountRepository,
    private readonly importer: ImportService,
    private readonly sessions: ImportRunRepository,
    private readonly runs: RunRepository,
    private readonly scope: RunScopeService,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(UPLOAD_JOB, ({ id }: { id: string }) => this.work(id));
  }

  private async work(id: string): Promise<void> {
    const upload = await this.uploads.get(id);
    if (upload?.state !== 'previewing' && upload?.state !== 'importing') return;
    const account = await this.accounts.get(upload.accountId);
    if (!account?.active || account.role === 'archivist') return this.uploads.finish(id, 'failed', null);
    try {
      const remembered = await this.mappings.recall(upload, account);
      if (remembered) {
        upload.settings = { ...upload.settings, columns: remembered.columns };
        await this.uploads.setSettings(id, upload.settings);
      }
      const result = await this.sessions.session(false, (outside) => this.run(upload, account, outside));
      const { created, updated, unchanged } = result.counts.institution;
      const isImport = upload.state === 'importing';
      if (isImport && !remembered && created + updated + unchanged > 0)
        await this.mappings.remember(upload, account);
      await this.uploads.finish(id, isImport ? 'imported' : 'previewed', { ...result, remembered });
    } catch (error) {
      this.logger.error(error);
      await this.uploads.finish(id, 'failed', null);
    }
  }

  private async run(upload: UploadEntity, account: Account, outside: EntityManager): Promise<UploadResult> {
    const { id, name, settings, state } = upload;
    const checked = new Set<string>();
    let shown: Written[] = [];
    let total = 0;
    let reported: Promise<unknown> = Promise.resolve();
    const inspect = async ({
      manager: inside,
      provenance: { importRunId, source },
    }: FileContext): Promise<void> => {
      const written = await this.runs.getWritten(inside, importRunId, source);
      const matched = await this.runs.getOnlyMatched(inside, importRunId);
      await reported;
      await this.scope.check(account, [...written, ...matched], { inside, outside, checked });
      total += written.length;
      // Changed records are listed before new ones, because they need checking more.
      shown = [...shown, ...written]
        .sort((a, b) => Number(!a.before) - Number(!b.before))
        .slice(0, RECORDS_SHOWN);
    };
    const onProgress = (progress: Progress): void => {
      reported = reported.then(() => this.uploads.setProgress(outside, id, progress)).catch(() => undefined);
    };
    const options = {
      ...settings,
      author: account.email,
      dryRun: state === 'previewing',
      admits: (record: InstitutionDraft) => may(account, 'oversee', scopeOfInstitution('', record)),
      inspect,
      onProgress,
    };
    const reports = await this.importer.runFiles(
      options,
      [name],
      filesIn(name, await this.uploads.getContent(id)),
    );
    await reported;

    const tables = reports.filter(({ columns, format }) => columns.length > 0 || !format);
    const sheets = await this.sheets.read(upload, new Set(tables.map(({ file }) => file)));
    const { institutions: institution, descriptions: description, authorities: authority } = totalOf(reports);
    return {
      counts: { institution, description, authority },
      columns: distinct(
        tables.flatMap((report) => columnsOf(report, sheets.get(report.file) ?? [])),
        ({ header }) => header,
      ),
      problems: reports.flatMap(({ file, problems }) =>
        problems.map((problem) => ({ ...shownProblem(problem), file })),
      ),
      records: { total, items: shown.map((written) => describe(written, account.lang)) },
    };
  }
}
