import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** Runs the built `metroon` as a user would. METROON_NODE_OPTIONS reaches it as NODE_OPTIONS, for profiling. */
export function start(args, { env = {}, root = process.cwd(), node = process.execPath, ...options } = {}) {
  const child = spawn(node, [join(root, 'bin/metroon.js'), ...args], {
    env: { PATH: process.env.PATH, NODE_OPTIONS: process.env.METROON_NODE_OPTIONS, ...env },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (output[name] += data));
  const finished = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })));
  return { child, output, finished };
}

export const run = (args, options?) => start(args, options).finished;

export async function until(check) {
  for (let attempt = 0; attempt < 3000; attempt++) {
    const result = await check();
    if (result) return result;
    await pause(30);
  }
  throw new Error(`Never came true: ${check}`);
}

export async function serve(args, options?) {
  const server = start(['serve', '--port', '0', ...args], options);
  const origin = await until(() => {
    if (server.child.exitCode !== null) throw new Error(server.output.stderr);
    return /http:\S+/.exec(server.output.stdout)?.[0];
  });
  return {
    ...server,
    origin,
    total: async () => (await (await fetch(`${origin}/api/v1/institutions`)).json()).total,
    stop: () => (server.child.kill(), server.finished),
  };
}

/** The embedded server of a data folder, as its own files describe it. */
export function postgresOf(data) {
  const [pid, , , port, , host] = readFileSync(join(data, 'postgres/postmaster.pid'), 'utf8').split('\n');
  const password = readFileSync(join(data, 'postgres/metroon.password'), 'utf8');
  return {
    pid: Number(pid),
    host,
    port,
    password,
    url: `postgres://metroon:${password}@127.0.0.1:${port}/metroon`,
  };
}

export function listenOnLoopback(server = createServer()) {
  return new Promise((resolve) =>
    server.listen(0, '127.0.0.1', () => resolve({ server, port: server.address().port })),
  );
}
