import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** One that has ended meanwhile is passed over. */
export function signal(pids: number[], name: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
}

/** Of a cluster that these tests made. */
export function postmasterOf(cluster: string): number {
  const pid = Number(readFileSync(join(cluster, 'postmaster.pid'), 'utf8').split('\n')[0]);
  if (!(pid > 1)) throw new Error(`No server runs in ${cluster}`);
  return pid;
}

/** Stops every process of a cluster, and returns their ids. The postmaster is first, so that it starts no more. */
export function freeze(cluster: string): number[] {
  const postmaster = postmasterOf(cluster);
  signal([postmaster], 'SIGSTOP');
  const { stdout } = spawnSync('pgrep', ['-P', String(postmaster)], { encoding: 'utf8' });
  const children = (stdout.match(/\d+/g) ?? []).map(Number);
  signal(children, 'SIGSTOP');
  return [postmaster, ...children];
}
