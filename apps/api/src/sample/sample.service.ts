import { ExplainedError } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { Installation } from '../app/installation';
import { hasErrors, totalOf } from '../import/import-report';
import { ImportRunRepository } from '../import/import-run.repository';
import { ImportService } from '../import/import.service';
import { InstitutionRepository, type Revision } from '../institutions/institution.repository';
import { RevisionService } from '../institutions/revision.service';

@Injectable()
export class SampleService {
  constructor(
    private readonly imports: ImportService,
    private readonly runs: ImportRunRepository,
    private readonly institutions: InstitutionRepository,
    private readonly revisions: RevisionService,
    private readonly installation: Installation,
  ) {}

  /** Resolves to the number of institutions that it added. */
  async load(author: string, { onlyIfEmpty }: { onlyIfEmpty: boolean }): Promise<number> {
    if (onlyIfEmpty && (await this.institutions.hasAny())) return 0;
    const { sampleFile } = this.installation;
    const reports = await this.imports.run({ author, sample: true, source: 'metroon-sample' }, [sampleFile]);
    if (hasErrors(reports)) throw new ExplainedError('sample.damaged', { file: sampleFile });
    return totalOf(reports).created;
  }

  /** Resolves to the number of institutions that it removed. */
  async remove(author: string): Promise<number> {
    return this.runs.session(false, (session) =>
      this.runs.exclusively(session, async (manager) => {
        const samples = await this.institutions.getSamples(manager);
        const removals = samples.map(({ id, version, record }): Revision => ({
          id,
          version: version + 1,
          action: 'remove',
          record,
          sample: true,
        }));
        await this.revisions.save(manager, removals, { author, source: 'sample remove' });
        return samples.length;
      }),
    );
  }
}
