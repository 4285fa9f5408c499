import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

function isAlive(pid: number, clusterName: string): boolean {
  // After a hard kill the pid may belong to a zombie or to any other process, and in a copy
  // of the data folder to the original's server.
  if (process.platform === 'linux')
    return readIfThere(`/proc/${pid}/cmdline`)?.includes(clusterName) ?? false;
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The port of the cluster's server, or nothing if none runs. Clears a lock file that a dead one left. */
export function runningPort(cluster: string, clusterName: string): number | undefined {
  const path = join(cluster, 'postmaster.pid');
  const content = readIfThere(path);
  const [pid, , , port] = content?.split('\n').map(Number) ?? [];
  if (!pid) return undefined;
  if (isAlive(pid, clusterName)) return port;
  // PostgreSQL's shared memory still keeps a second server out while any process of the first lives.
  if (readIfThere(path) === content) rmSync(path, { force: true });
  return undefined;
}
