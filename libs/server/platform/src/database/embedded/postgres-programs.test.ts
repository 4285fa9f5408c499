import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PostgresPrograms } from './postgres-programs';

it.each([
  [0, undefined],
  [1, 'started\n'],
])(
  'returns when a program ends with %d, although a process that it started keeps its pipes open',
  async (status, said) => {
    const folder = mkdtempSync(join(tmpdir(), 'metroon-programs-'));
    const script = `#!/bin/sh\nsleep 3600 &\necho $! > pid\necho started\nexit ${status}\n`;
    writeFileSync(join(folder, 'pg_ctl'), script, { mode: 0o755 });
    try {
      expect(await new PostgresPrograms(undefined, folder).run('pg_ctl', folder, ['start'])).toBe(said);
    } finally {
      process.kill(Number(readFileSync(join(folder, 'pid'), 'utf8')));
      rmSync(folder, { recursive: true });
    }
  },
);
