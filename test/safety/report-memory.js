// Loaded into a command, to print its peak memory in kilobytes when it ends.
import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

process.on('exit', () => {
  // On Linux `maxRSS` begins at the size of the parent, which as a test worker may be far larger.
  const peak = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]
    : process.resourceUsage().maxRSS;
  console.error('peak', peak);
});
