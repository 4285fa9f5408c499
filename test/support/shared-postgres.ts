import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from './command';
import { hasPostgres, Postgres, startPostgres } from './postgres';

/** TEST_POSTGRES chooses for every file. */
function versionFor(testPath) {
  const chosen = process.env.TEST_POSTGRES;
  if (chosen && !['15', '18'].includes(chosen)) throw new Error(`TEST_POSTGRES is ${chosen}, not 15 or 18`);
  return Number(chosen) || (hasPostgres && /test[\\/](api|access)[\\/]/.test(testPath) ? 15 : 18);
}

/** One server of each version serves the whole run. The first file to need it starts it, and the tear-down stops it. */
export async function sharedPostgres(version = versionFor(expect.getState().testPath)) {
  const claim = join(process.env.TEST_SERVERS, String(version));
  const note = `${claim}.json`;
  try {
    mkdirSync(claim);
  } catch {
    await until(() => existsSync(note));
  }
  if (!existsSync(note)) {
    const outcome = await startPostgres({ version }).catch((error) => ({ failure: String(error) }));
    writeFileSync(join(claim, 'note'), JSON.stringify(outcome));
    renameSync(join(claim, 'note'), note);
  }
  const { place, failure } = JSON.parse(readFileSync(note, 'utf8'));
  if (failure) throw new Error(`PostgreSQL ${version} did not start: ${failure}`);
  return new Postgres(place);
}
