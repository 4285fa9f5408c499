import { ExplainedError } from '@metroon/model';
import { AuthorityRepository, DescriptionRepository, InstitutionRepository } from '@metroon/store';
import { EXIT, type Terminal } from './terminal';
import { withDirectory, type DataOptions } from './with-directory';

/** Prints whole records, with what the public does not see: drafts, private addresses and unmapped values. */
export async function show(terminal: Terminal, identifier: string, flags: DataOptions): Promise<number> {
  const shown = await withDirectory(terminal, flags, async (app) => {
    const institutions = app.get(InstitutionRepository);
    const repositories = [institutions, app.get(AuthorityRepository), app.get(DescriptionRepository)];
    const found = (
      await Promise.all(repositories.map((records) => records.findByIdentifier(identifier)))
    ).flat();
    return Promise.all(
      found.map(async ({ id, version, publishedVersion, sample, record }) => {
        const revisions = (await institutions.getRevisions(id)).map(
          ({ version, action, createdAt, author, source }) => ({
            version,
            action,
            createdAt,
            author,
            source,
          }),
        );
        return { id, version, publishedVersion, sample, record, revisions };
      }),
    );
  });
  if (shown.length === 0) throw new ExplainedError('cli.noSuchRecord', { identifier });
  terminal.printJson(shown);
  return EXIT.done;
}
