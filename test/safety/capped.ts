import { run } from '../support/command';

const REPORT_MEMORY = new URL('report-memory.js', import.meta.url);

/** Imports with the built command, which dies if its heap passes 400 MB or it has not ended in two minutes. */
export async function importCapped({ databaseUrl }, paths, ...flags) {
  const { status, stdout, stderr } = await run(['import', ...paths, '--json', ...flags], {
    env: { DATABASE_URL: databaseUrl, NODE_OPTIONS: `--max-old-space-size=400 --import=${REPORT_MEMORY}` },
    timeout: 120_000,
    killSignal: 'SIGKILL',
  });
  if (status === null || !stdout) throw new Error(`The import died: ${stderr.slice(-1500)}`);
  return { ...JSON.parse(stdout), status, peakMegabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024 };
}
