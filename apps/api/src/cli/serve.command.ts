import { EnrolmentService } from '@metroon/identity';
import { SampleService } from '@metroon/intake';
import { ExplainedError } from '@metroon/model';
import {
  DirectoryAddress,
  OpenRequests,
  SERVED_ORIGIN,
  SettingRepository,
  Settings,
} from '@metroon/platform';
import { Logger } from '@nestjs/common';
import { createServer } from 'node:net';
import { createHttpServer } from '../server/http-server';
import { EXIT, type Terminal } from './terminal';
import { withDatabase, type DataOptions } from './with-directory';

const LAST_LINES_MS = 1000;

export interface ServeFlags extends DataOptions {
  port?: string;
  host: string;
  sample?: boolean;
  sampleIfEmpty?: boolean;
}

function parsePort(value: string): number {
  if (!/^\d{1,5}$/.test(value) || Number(value) > 65535) throw new ExplainedError('usage.port', { value });
  return Number(value);
}

function cannotListen({ code, message }: NodeJS.ErrnoException, host: string, port: number): ExplainedError {
  return new ExplainedError(code === 'EADDRINUSE' ? 'serve.portInUse' : 'serve.cannotListen', {
    host,
    port,
    cause: message,
  });
}

/** Finds a port that is taken before the database is started for nothing. */
function assertFree(host: string, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const probe = createServer((socket) => socket.destroy());
    probe.once('error', (error) => reject(cannotListen(error, host, port)));
    probe.listen(port, host, () => probe.close(() => resolve()));
  });
}

export async function serve(terminal: Terminal, flags: ServeFlags): Promise<number> {
  const { host } = flags;
  const port = parsePort(flags.port ?? (process.env.PORT || '3000'));
  const settings = new Settings(process.env, flags.data);
  await assertFree(host, port);
  await withDatabase(terminal, flags, async (directory, stopped) => {
    const app = await createHttpServer(directory, settings);
    const logger = new Logger('Server');
    try {
      if (flags.sample || flags.sampleIfEmpty) {
        const number = await app.get(SampleService).load(terminal.author, { onlyIfEmpty: !flags.sample });
        if (number > 0) terminal.tell(terminal.text('sample.loaded', { number }));
      }
      await app.listen(port, host).catch((error: Error) => Promise.reject(cannotListen(error, host, port)));
      const origin = app.get(DirectoryAddress).origin();
      await app.get(SettingRepository).put(SERVED_ORIGIN, origin);
      const setup = await app.get(EnrolmentService).setupPath(terminal.lang);
      terminal.print(terminal.text('serve.running', { address: await app.getUrl() }));
      if (setup) terminal.print(terminal.text('serve.setup', { link: origin + setup }));
      await stopped;
      logger.log('Stopping: no new connections are taken');
      const cut = await app.get(OpenRequests).finish(settings.shutdownSeconds);
      if (cut > 0) logger.warn(`Requests cut off after ${settings.shutdownSeconds} s: ${cut}`);
    } finally {
      await app.close();
    }
  });
  // Log lines that nobody reads would keep the process for ever.
  setTimeout(() => process.exit(), LAST_LINES_MS).unref();
  return EXIT.done;
}
