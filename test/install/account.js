import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';

const NOBODY = { uid: 65534, gid: 65534 };
/** How this machine reaches its registry. */
const NETWORK = /^(NODE_EXTRA_CA_CERTS|(https?|no)_proxy|npm_config_(registry|cafile))$/i;

/** A program of the machine's own, not one that `npm run` put in front of it. */
export const machineProgram = (name) =>
  [...process.env.PATH.split(delimiter), '/usr/sbin']
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

export async function until(check) {
  for (let attempt = 0; attempt < 3000; attempt++) {
    const result = await check();
    if (result) return result;
    await pause(100);
  }
  throw new Error(`Never came true: ${check}`);
}

/** An ordinary user with an empty home folder, whose `PATH` has the named programs and nothing else. */
export class Account {
  home = realpathSync(mkdtempSync(join(tmpdir(), 'metroon-install-')));
  #ids = process.getuid() === 0 ? NOBODY : {};
  #running = new Set();

  constructor(programs) {
    this.bin = this.folder('bin');
    for (const name of programs) symlinkSync(machineProgram(name), join(this.bin, name));
    after(async () => {
      for (const program of [...this.#running].reverse()) await program.stop();
      rmSync(this.home, { recursive: true, force: true });
    });
  }

  folder(name) {
    mkdirSync(join(this.home, name), { recursive: true });
    return this.own(join(this.home, name));
  }

  own(path) {
    if (this.#ids.uid) execFileSync('chown', ['-hR', `${NOBODY.uid}:${NOBODY.gid}`, path]);
    if (this.#ids.uid) execFileSync('chown', [`${NOBODY.uid}:${NOBODY.gid}`, this.home]);
    return path;
  }

  /** A clone of what is committed in this checkout. */
  clone(name) {
    execFileSync('git', ['clone', '--quiet', '--no-hardlinks', '.', join(this.home, name)]);
    return this.own(join(this.home, name));
  }

  start(cwd, [program, ...args], env = {}) {
    const network = Object.fromEntries(Object.entries(process.env).filter(([name]) => NETWORK.test(name)));
    const child = spawn(program, args, {
      ...this.#ids,
      cwd,
      env: { ...network, HOME: this.home, PATH: this.bin, SCARF_ANALYTICS: 'false', ...env },
    });
    const started = { child, stdout: '', stderr: '', stop: () => (child.kill(), started.finished) };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (started[name] += data));
    this.#running.add(started);
    started.finished = once(child, 'close').then(([status]) => {
      this.#running.delete(started);
      return { status, stdout: started.stdout, stderr: started.stderr };
    });
    return started;
  }

  /** Resolves to standard output, and fails unless the program succeeds. */
  async run(cwd, command, env) {
    const { status, stdout, stderr } = await this.start(cwd, command, env).finished;
    assert.equal(status, 0, `${command.join(' ')}\n${stdout}\n${stderr}`);
    return stdout;
  }

  async serve(cwd, command, env) {
    const server = this.start(cwd, command, env);
    server.origin = await until(() => {
      assert.equal(server.child.exitCode, null, server.stderr);
      return /http:\S+/.exec(server.stdout)?.[0];
    });
    return server;
  }
}
