import 'reflect-metadata';
import { runCommandLine } from './cli/command-line';

// A reader such as `head` may close the pipe early. The database must still be stopped in good order.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
// The launcher's channel must not keep this process alive.
process.channel?.unref();
process.exitCode = await runCommandLine(process.argv.slice(2));
