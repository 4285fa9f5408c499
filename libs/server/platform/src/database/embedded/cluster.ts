import { ExplainedError } from '@metroon/model';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { installedPostgres, isSuitable } from './installed-postgres';
import { isRoot, PostgresPrograms, unprivilegedAccount, type SystemAccount } from './postgres-programs';
import { runningPort } from './postmaster';

const HOST = '127.0.0.1';
const NAME = 'metroon';
const PASSWORD_FILE = 'metroon.password';
/** Names the machine's own programs that made the cluster. Another build's ICU may sort its indexes differently. */
const PROGRAMS_FILE = 'metroon.programs';
const LOG_FILE = 'server.log';
const SETTINGS = `
listen_addresses = '${HOST}'
unix_socket_directories = ''
shared_buffers = 256MB
work_mem = 16MB
max_wal_size = 4GB
jit = off
random_page_cost = 1.1
log_checkpoints = off
`;

function freePort(preferred: number): Promise<number> {
  return new Promise((found, fail) => {
    const server = createServer();
    server.once('error', (error) => (preferred === 0 ? fail(error) : found(freePort(0))));
    server.listen(preferred, HOST, () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => found(port));
    });
  });
}

/** The line of a program's output or log that says why it failed. */
function causeIn(output: string): string {
  const lines = output.split('\n').filter((line) => line.trim() !== '');
  return lines.findLast((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1) ?? '';
}

/** The PostgreSQL cluster in a data folder. */
export class Cluster {
  readonly path: string;
  private readonly account: SystemAccount | undefined;
  private chosen: PostgresPrograms | undefined;
  /** A restart keeps the port, so that open pools find the server again. */
  private lastPort = 0;

  constructor(private readonly dataFolder: string) {
    this.path = resolve(dataFolder, 'postgres');
    const owner = fs.statSync(this.path, { throwIfNoEntry: false });
    if (isRoot()) this.account = owner?.uid ? { uid: owner.uid, gid: owner.gid } : unprivilegedAccount();
  }

  private get programs(): PostgresPrograms {
    if (this.chosen) return this.chosen;
    const note = join(this.path, PROGRAMS_FILE);
    const installed = fs.existsSync(note) ? fs.readFileSync(note, 'utf8') : '';
    return (this.chosen = new PostgresPrograms(
      this.account,
      installed && isSuitable(installed) ? installed : undefined,
    ));
  }

  /**
   * Creates the cluster unless it exists. It is built in a temporary folder and renamed, so no half-made one
   * is left.
   */
  async prepare(): Promise<void> {
    if (fs.existsSync(this.path)) return this.restoreOwnership();
    fs.mkdirSync(this.dataFolder, { recursive: true });
    // If an installed PostgreSQL cannot create the cluster (it may lack ICU), try the next, and last the bundled one.
    for (const installed of [...installedPostgres(), undefined]) {
      const draft = fs.mkdtempSync(`${this.path}-new-`);
      try {
        const made = await this.initialise(draft, new PostgresPrograms(this.account, installed));
        return fs.renameSync(made, this.path);
      } catch (error) {
        // Another command may have created it in the meantime.
        if (fs.existsSync(this.path)) return;
        if (!installed) throw error;
      } finally {
        fs.rmSync(draft, { recursive: true, force: true });
      }
    }
  }

  /** The address of the running server, if there is one. */
  url(): string | undefined {
    const port = runningPort(this.path, this.processName());
    if (!port) return undefined;
    this.lastPort = port;
    const password = fs.readFileSync(join(this.path, PASSWORD_FILE), 'utf8').trim();
    return `postgres://${NAME}:${password}@${HOST}:${port}/${NAME}?sslmode=disable`;
  }

  /** Resolves to the cause if the server did not start. */
  async start(): Promise<string | undefined> {
    const options = `-p ${await freePort(this.lastPort)} -c cluster_name=${this.processName()}`;
    const output = await this.programs.run('pg_ctl', this.path, [
      'start',
      '-w',
      '-t',
      '600',
      '-l',
      LOG_FILE,
      '-o',
      options,
    ]);
    if (output === undefined) return undefined;
    const log = join(this.path, LOG_FILE);
    return causeIn(fs.existsSync(log) ? fs.readFileSync(log, 'utf8').slice(-4000) : output);
  }

  async stop(): Promise<void> {
    await this.programs.run('pg_ctl', this.path, ['stop', '-w', '-m', 'fast']);
  }

  /**
   * Identifies this cluster's server process. It uses the folder's inode, so it survives a move but differs
   * for a copy.
   */
  private processName(): string {
    const { dev, ino } = fs.statSync(this.path, { bigint: true });
    return `${NAME}-${dev}-${ino}-`;
  }

  /**
   * Makes a cluster inside `draft`, and resolves to its folder. The password is set by `initdb`, and the database
   * is created at the first connection: `postgres --single` could do both, but Windows refuses it in an elevated shell.
   */
  private async initialise(draft: string, programs: PostgresPrograms): Promise<string> {
    const folder = join(draft, 'cluster');
    const passwordFile = join(draft, PASSWORD_FILE);
    fs.mkdirSync(folder, { mode: 0o700 });
    fs.writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    for (const path of [draft, folder, passwordFile]) this.own(path);
    const output = await programs.run('initdb', folder, [
      `--username=${NAME}`,
      `--pwfile=${join('..', PASSWORD_FILE)}`,
      '--auth=reject',
      '--encoding=UTF8',
      '--locale=C',
      '--locale-provider=icu',
      '--icu-locale=und',
    ]);
    if (output !== undefined)
      throw new ExplainedError('database.cannotStart', { folder: this.path, cause: causeIn(output) });
    fs.writeFileSync(join(folder, 'pg_hba.conf'), `host all ${NAME} ${HOST}/32 scram-sha-256\n`);
    fs.appendFileSync(join(folder, 'postgresql.conf'), SETTINGS);
    fs.renameSync(passwordFile, join(folder, PASSWORD_FILE));
    if (programs.installed) fs.writeFileSync(join(folder, PROGRAMS_FILE), programs.installed);
    return folder;
  }

  /** A folder that was copied or unpacked has lost the owner and the mode that PostgreSQL insists on. */
  private restoreOwnership(): void {
    fs.accessSync(join(this.path, PASSWORD_FILE), fs.constants.R_OK);
    const { uid, mode } = fs.statSync(this.path);
    if (mode & 0o027) fs.chmodSync(this.path, 0o700);
    if (uid !== 0) return;
    for (const name of fs.readdirSync(this.path, { recursive: true, encoding: 'utf8' }))
      this.own(join(this.path, name));
    this.own(this.path);
  }

  private own(path: string): void {
    if (this.account) fs.lchownSync(path, this.account.uid, this.account.gid);
  }
}
