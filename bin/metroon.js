#!/usr/bin/env node
// Starts the command line on the Node release that Metroon ships with, whichever Node runs this file.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { linkPostgresLibraries, POSTGRES_PACKAGE } from './postgres-links.js';
import { tell } from './tell.js';

const REQUIRED_NODE = 24;
// On a machine with memory to spare, V8 lets garbage grow to several times what is in use.
const MEMORY_FLAGS = ['--max-semi-space-size=16', '--heap-growing-percent=30'];
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const main = join(root, 'dist/api/main.js');
const rebuild = (name) => `npm rebuild ${name} --ignore-scripts=false`;

function refuse(key, values) {
  tell(key, values);
  process.exit(1);
}

/** The `node` package fetches its program in an install script, which npm may have skipped. */
function bundledNode() {
  const program = join('node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const folders = createRequire(import.meta.url).resolve.paths('node/package.json');
  return (
    folders.map((folder) => join(folder, program)).find((path) => existsSync(path)) ??
    refuse('noNode', { required: REQUIRED_NODE, found: process.versions.node, command: rebuild('node') })
  );
}

if (!existsSync(main)) refuse(existsSync(join(root, 'apps')) ? 'notBuilt' : 'packedUnbuilt');
const node = Number(process.versions.node.split('.')[0]) >= REQUIRED_NODE ? process.execPath : bundledNode();
// The machine may have a PostgreSQL of its own, so this is no reason to stop.
if (!process.env.DATABASE_URL && !linkPostgresLibraries())
  tell('noLinks', { command: rebuild(POSTGRES_PACKAGE) });

const args = [...MEMORY_FLAGS, ...process.execArgv, main, ...process.argv.slice(2)];

if (process.execve && process.platform !== 'win32') {
  process.removeAllListeners('warning');
  process.execve(node, [node, ...args], process.env);
} else {
  // The channel closes if this process is killed outright, which tells the child to stop too.
  const child = spawn(node, args, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
