import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { run, start } from '../../support/command.ts';

export interface ImportFigures {
  records: number;
  seconds: number;
  peakMb?: number;
}

export interface Server {
  origin: string;
  secondsToHealthy: number;
  peakMb(): number | undefined;
  stop(): Promise<unknown>;
}

/** The most resident memory that a process has had so far. Only Linux tells. */
function peakMbOf(pid: number | undefined): number | undefined {
  try {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kilobytes ? (Number(kilobytes) * 1024) / 1e6 : undefined;
  } catch {
    return undefined;
  }
}

function outputOf({ status, stdout, stderr }: { status: number; stdout: string; stderr: string }): string {
  if (status !== 0)
    throw new Error(`metroon ended with ${status}:\n${stderr.slice(-1000)}${stdout.slice(0, 1000)}`);
  return stdout;
}

/** Also creates the database if there is none, so that no import is timed with that. */
export async function adminToken(data: string): Promise<string> {
  const email = 'bench@example.org';
  outputOf(await run(['user', 'invite', email, '--role', 'admin', '--data', data]));
  return outputOf(await run(['token', 'create', email, '--data', data])).trim();
}

/** The time is that of the whole command, from its start to its end. */
export async function timeImport(path: string, data: string): Promise<ImportFigures> {
  const began = performance.now();
  const { child, finished } = start(['import', path, '--json', '--data', data]);
  let peakMb: number | undefined;
  const watch = setInterval(() => (peakMb = peakMbOf(child.pid) ?? peakMb), 50);
  const result = await finished;
  const seconds = (performance.now() - began) / 1000;
  clearInterval(watch);
  const { institutions, authorities, descriptions } = JSON.parse(outputOf(result));
  return { records: descriptions.created || authorities.created || institutions.created, seconds, peakMb };
}

export async function startServer(data: string): Promise<Server> {
  const began = performance.now();
  const { child, output, finished } = start(['serve', '--port', '0', '--data', data]);
  const origin = (): string => /http:\S+/.exec(output.stdout)?.[0] ?? '';
  while (!origin() || !(await fetch(`${origin()}/healthz`)).ok) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`The server ended:\n${output.stderr}`);
    await pause(20);
  }
  return {
    origin: origin(),
    secondsToHealthy: (performance.now() - began) / 1000,
    peakMb: () => peakMbOf(child.pid),
    stop: () => (child.kill(), finished),
  };
}
