import { ExplainedError } from '@metroon/model';
import { isOutage } from '@metroon/platform';
import { Command, CommanderError } from 'commander';
import type { InviteFlags } from './account.command';
import type { RestoreFlags } from './backup.command';
import type { ExportFlags } from './export.command';
import type { ImportFlags } from './import.command';
import type { ServeFlags } from './serve.command';
import { EXIT, Terminal } from './terminal';
import type { DataOptions } from './with-directory';

const HELP_TITLES: Record<string, string> = {
  'Usage:': 'usage',
  'Arguments:': 'arguments',
  'Options:': 'options',
  'Commands:': 'commands',
};
const USAGE_FAULTS: Record<string, string> = {
  'commander.unknownCommand': 'unknownCommand',
  'commander.unknownOption': 'unknownOption',
  'commander.missingArgument': 'missingValue',
  'commander.optionMissingArgument': 'missingValue',
};

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Each command loads its own code, so that help and usage errors come at once. */
function defineCommands(terminal: Terminal, finish: (status: number) => void): Command {
  const help = (key: string): string => terminal.text(`help.${key}`);
  const program = new Command('metroon')
    .description(help('metroon'))
    .exitOverride()
    .helpOption('-h, --help', help('help'))
    .helpCommand(false)
    .configureOutput({ outputError: () => undefined })
    .configureHelp({
      styleTitle: (title) => (HELP_TITLES[title] ? help(HELP_TITLES[title]) : title),
      optionDescription: ({ description }) => description,
    });
  const command = (parent: Command, syntax: string, key: string): Command =>
    parent.command(syntax).description(help(key)).option('--data <DIR>', help('data'), 'data');

  command(program, 'serve', 'serve')
    .option('--port <PORT>', help('port'))
    .option('--host <HOST>', help('host'), '127.0.0.1')
    .option('--sample', help('loadSample'))
    .option('--sample-if-empty', help('sampleIfEmpty'))
    .action(async (flags: ServeFlags) =>
      finish(await (await import('./serve.command')).serve(terminal, flags)),
    );

  command(program, 'import <PATH...>', 'import')
    .option('--draft', help('draft'))
    .option('--dry-run', help('dryRun'))
    .option('--json', help('json'))
    .option('--column <HEADER=FIELD>', help('column'), collect)
    .option('--lang <TAG>', help('lang'))
    .option('--country <CC>', help('country'))
    .option('--holder <IDENTIFIER>', help('holder'))
    .option('--source <NAME>', help('source'))
    .option('--encoding <NAME>', help('encoding'))
    .option('--publish-internal', help('publishInternal'))
    .action(async (paths: string[], flags: ImportFlags) =>
      finish(await (await import('./import.command')).runImport(terminal, paths, flags)),
    );

  command(program, 'export', 'export')
    .option('--format <NAME>', help('format'))
    .option('--out <PATH>', help('out'))
    .option('--kind <KIND>', help('kind'), collect)
    .option('--lang <TAG>', help('exportLang'))
    .option('--json', help('json'))
    .action(async (flags: ExportFlags) =>
      finish(await (await import('./export.command')).runExport(terminal, flags)),
    );

  command(program, 'backup <FILE>', 'backup').action(async (file: string, flags: DataOptions) =>
    finish(await (await import('./backup.command')).runBackup(terminal, file, flags)),
  );
  command(program, 'restore <FILE>', 'restore')
    .option('--force', help('force'))
    .option('--check', help('check'))
    .action(async (file: string, flags: RestoreFlags) =>
      finish(await (await import('./backup.command')).runRestore(terminal, file, flags)),
    );

  command(program, 'show <IDENTIFIER>', 'show').action(async (identifier: string, flags: DataOptions) =>
    finish(await (await import('./show.command')).show(terminal, identifier, flags)),
  );
  command(program.command('sample').description(help('sample')), 'remove', 'sampleRemove').action(
    async (flags: DataOptions) =>
      finish(await (await import('./sample.command')).removeSample(terminal, flags)),
  );
  const user = program.command('user').description(help('user'));
  command(user, 'invite <EMAIL>', 'userInvite')
    .option('--role <ROLE>', help('role'))
    .option('--country <CC>', help('userCountry'), collect)
    .option('--region <VALUE>', help('userRegion'), collect)
    .option('--institution <IDENTIFIER>', help('userInstitution'), collect)
    .option('--lang <TAG>', help('userLang'))
    .action(async (email: string, flags: InviteFlags) =>
      finish(await (await import('./account.command')).inviteUser(terminal, email, flags)),
    );
  command(user, 'export <EMAIL>', 'userExport').action(async (email: string, flags: DataOptions) =>
    finish(await (await import('./account.command')).exportUser(terminal, email, flags)),
  );
  command(user, 'erase <EMAIL>', 'userErase').action(async (email: string, flags: DataOptions) =>
    finish(await (await import('./account.command')).eraseUser(terminal, email, flags)),
  );
  command(user, 'reset-second-factor <EMAIL>', 'userResetSecondFactor').action(
    async (email: string, flags: DataOptions) =>
      finish(await (await import('./account.command')).resetSecondFactor(terminal, email, flags)),
  );
  command(program.command('token').description(help('token')), 'create <EMAIL>', 'tokenCreate').action(
    async (email: string, flags: DataOptions) =>
      finish(await (await import('./account.command')).createToken(terminal, email, flags)),
  );
  return program;
}

function explain(terminal: Terminal, error: unknown): number {
  if (error instanceof CommanderError) {
    if (error.code.startsWith('commander.help')) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    const name = /'([^']*)'/.exec(error.message)?.[1] ?? '';
    terminal.tell(terminal.text(`usage.${USAGE_FAULTS[error.code] ?? 'tooManyArguments'}`, { name }));
    return EXIT.usage;
  }
  if (error instanceof ExplainedError) {
    terminal.tell(terminal.translate(error).replaceAll('\n', ' '));
    return error.key.startsWith('usage.') ? EXIT.usage : EXIT.failed;
  }
  if (!isOutage(error)) throw error;
  terminal.tell(terminal.text('database.lost', { cause: error.message }));
  return EXIT.failed;
}

/** Resolves to the exit status. */
export async function runCommandLine(args: string[]): Promise<number> {
  const terminal = new Terminal(process.env);
  let status: number = EXIT.done;
  try {
    await defineCommands(terminal, (result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    return explain(terminal, error);
  }
}
