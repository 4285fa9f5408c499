import { PersonalDataService } from '@metroon/desk';
import {
  AccountRepository,
  CredentialRepository,
  EnrolmentService,
  SecondFactorResetService,
} from '@metroon/identity';
import { canonicalTag } from '@metroon/language';
import { emailSchema, ExplainedError, ROLES, type Account } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { MailQueue, SERVED_ORIGIN, SettingRepository, Settings } from '@metroon/platform';
import { InstitutionRepository } from '@metroon/store';
import type { INestApplicationContext } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { EXIT, type Terminal } from './terminal';
import { withDirectory, type DataOptions } from './with-directory';

export interface InviteFlags extends DataOptions {
  role?: string;
  country?: string[];
  region?: string[];
  institution?: string[];
  lang?: string;
}

function valid<Value>(
  name: string,
  value: string | undefined,
  parsed: Value | undefined,
  expected: string,
): Value {
  if (parsed === undefined) throw new ExplainedError('usage.setting', { name, value: value ?? '', expected });
  return parsed;
}

const emailOf = (given: string): string =>
  valid('EMAIL', given, emailSchema.safeParse(given).data, 'name@example.org');
const each = (values: string[] = []): string[] => values.flatMap((value) => value.split(','));

async function institutionId(institutions: InstitutionRepository, identifier: string): Promise<string> {
  const found = await institutions.findByIdentifier(identifier);
  const exact = found.filter(({ record }) => record.identifier === identifier);
  const [one, another] = exact.length > 0 ? exact : found;
  if (!one) throw new ExplainedError('cli.noSuchRecord', { identifier });
  if (another)
    throw new ExplainedError('cli.sharedIdentifier', {
      identifier,
      ids: found.map(({ id }) => id).join(', '),
    });
  return one.id;
}

async function servedOrigin(app: INestApplicationContext): Promise<string> {
  return (
    new Settings(process.env).publicOrigin ??
    (await app.get(SettingRepository).get<string>(SERVED_ORIGIN)) ??
    `http://127.0.0.1:${process.env.PORT || 3000}`
  );
}

/** For an address that has an active account, it widens the scope or changes the role, and the link sets a new password. */
export async function inviteUser(terminal: Terminal, address: string, flags: InviteFlags): Promise<number> {
  const email = emailOf(address);
  const role = valid(
    '--role',
    flags.role,
    ROLES.find((one) => one === flags.role),
    ROLES.join(' | '),
  );
  const countries = each(flags.country).map((value) => valid('--country', value, findCountry(value), 'FR'));
  const regions = each(flags.region).map((value) =>
    valid('--region', value, /^[A-Z]{2}-./.test(value) ? value : undefined, 'FR-bretagne'),
  );
  const lang = flags.lang ? valid('--lang', flags.lang, canonicalTag(flags.lang), 'fr') : terminal.lang;
  const { institution: identifiers = [] } = flags;
  const hasArea = countries.length + regions.length > 0;
  if (hasArea !== (role === 'registrar') || identifiers.length > 0 !== (role === 'archivist'))
    throw new ExplainedError('usage.scope');

  const link = await withDirectory(terminal, flags, async (app) => {
    const accounts = app.get(AccountRepository);
    const institutionIds = await Promise.all(
      identifiers.map((identifier) => institutionId(app.get(InstitutionRepository), identifier)),
    );
    const origin = await servedOrigin(app);
    return accounts.transaction(async (manager) => {
      const existing = await accounts.findByEmail(email, manager);
      const account = await app.get(EnrolmentService).enrol(manager, existing, {
        email,
        role,
        countries,
        regions,
        institutionIds,
        lang,
      });
      if (existing && !existing.active) terminal.tell(terminal.text('cli.wasDeactivated', { email }));
      return origin + (await app.get(EnrolmentService).pathFor(manager, account));
    });
  });
  terminal.print(link);
  return EXIT.done;
}

export async function createToken(terminal: Terminal, address: string, flags: DataOptions): Promise<number> {
  const email = emailOf(address);
  const { secret } = await withDirectory(terminal, flags, async (app) => {
    const account = await app.get(AccountRepository).findByEmail(email);
    if (!account?.active) throw new ExplainedError('cli.noSuchAccount', { email });
    return app.get(CredentialRepository).create('token', account.id, terminal.author);
  });
  terminal.print(secret);
  return EXIT.done;
}

function accountAt(
  app: INestApplicationContext,
  email: string,
): (manager: EntityManager) => Promise<Account> {
  return async (manager) => {
    const account = await app.get(AccountRepository).findByEmail(email, manager);
    if (!account) throw new ExplainedError('cli.noSuchAccount', { email });
    return account;
  };
}

export async function exportUser(terminal: Terminal, address: string, flags: DataOptions): Promise<number> {
  const email = emailOf(address);
  terminal.printJson(
    await withDirectory(terminal, flags, (app) => app.get(PersonalDataService).get(accountAt(app, email))),
  );
  return EXIT.done;
}

export async function eraseUser(terminal: Terminal, address: string, flags: DataOptions): Promise<number> {
  const email = emailOf(address);
  await withDirectory(terminal, flags, (app) => app.get(PersonalDataService).erase(accountAt(app, email)));
  terminal.print(terminal.text('cli.erased', { email }));
  return EXIT.done;
}

export async function resetSecondFactor(
  terminal: Terminal,
  address: string,
  flags: DataOptions,
): Promise<number> {
  const email = emailOf(address);
  await withDirectory(terminal, flags, async (app) => {
    const account = await app.get(AccountRepository).findByEmail(email);
    if (!account) throw new ExplainedError('cli.noSuchAccount', { email });
    await app.get(SecondFactorResetService).reset(account, await servedOrigin(app));
    if (!app.get(MailQueue).isAvailable) terminal.tell(terminal.text('cli.notMailed', { email }));
  });
  terminal.print(terminal.text('cli.secondFactorReset', { email }));
  return EXIT.done;
}
