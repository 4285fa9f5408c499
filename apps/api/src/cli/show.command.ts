import { ExplainedError } from '@metroon/model';
import { InstitutionRepository } from '../institutions/institution.repository';
import { EXIT, type Terminal } from './terminal';
import { withDirectory, type DataOptions } from './with-directory';

/** Prints whole records, with what the public does not see: drafts, private addresses and unmapped values. */
export async function show(terminal: Terminal, identifier: string, flags: DataOptions): Promise<number> {
  const shown = await withDirectory(terminal, flags, async (app) => {
    const institutions = app.get(InstitutionRepository);
    const found = await institutions.findByIdentifier(identifier);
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
  if (shown.length === 0) throw new ExplainedError('cli.noSuchInstitution', { identifier });
  terminal.printJson(shown);
  return EXIT.done;
}
