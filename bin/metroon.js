#!/usr/bin/env node
// Starts the command line on the Node release that Metroon ships with, whichever Node runs this file.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REQUIRED_NODE = 24;
// On a machine with memory to spare, V8 lets garbage grow to several times what is in use.
const MEMORY_FLAGS = ['--max-semi-space-size=16', '--heap-growing-percent=30'];
const main = fileURLToPath(new URL('../dist/api/main.js', import.meta.url));

if (!existsSync(main)) {
  console.error('Metroon is not built yet. Run "npm run setup" in its folder.');
  process.exit(1);
}

function bundledNode() {
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  return join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
}

const node = Number(process.versions.node.split('.')[0]) >= REQUIRED_NODE ? process.execPath : bundledNode();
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
