import { exportedHolder, type HolderHint } from '@metroon/formats';
import { compact, originalOf, textIn } from '@metroon/language';
import {
  distinct,
  emptyInstitution,
  ExplainedError,
  headingOf,
  MINTED,
  type Institution,
  type Site,
} from '@metroon/model';
import { countryOfPostalCode, locate, sovereignOf, townCentre, type Gazetteer } from '@metroon/places';
import {
  identifierKey,
  institutionIdentifier,
  nameKey,
  newId,
  type InstitutionRepository,
  type StoredInstitution,
} from '@metroon/store';
import type { FileContext } from '../import-options';

/** `249` in the United Kingdom is also `GB-249`, and `FR-FRAD054` is also `FRAD054`. */
function spellings(code: string, country: string | undefined): string[] {
  const bare = /^[A-Z]{2}-(.{4,})$/i.exec(code)?.[1];
  const full = country && !code.toUpperCase().startsWith(country) ? `${country}-${code}` : undefined;
  return [full, code, bare].filter((spelling) => spelling !== undefined);
}

/** The address that a finding aid gives its holder. Its last lines may be anything, so they are dropped until a town is found. */
function addressOf(
  gazetteer: Gazetteer,
  { address = [] }: HolderHint,
  lang: string,
  country: string | undefined,
): Pick<Institution, 'country' | 'sites'> {
  if (address.length === 0) return { country, sites: [] };
  const site: Site = { kind: 'visiting', street: textIn(lang, address.join(', ')), contacts: [] };
  for (let lines = address.length; lines > 0; lines--) {
    const located = locate(gazetteer, {
      towns: [],
      regions: [],
      addresses: [address.slice(0, lines).join(', ')],
      country: country ?? countryOfPostalCode(address.join(', ')),
    });
    if (located.outcome !== 'found') continue;
    const city = textIn(lang, located.reading?.town ?? located.town.name);
    return {
      country: country ?? located.town.country,
      sites: [{ ...site, city, position: townCentre(located.town) }],
    };
  }
  return { country, sites: [site] };
}

/** Finds the holders that one file names, and makes minimal institutions of those that the directory lacks. */
export class HolderFinder {
  /** Made for this file. Version 0 is yet to be stored. */
  readonly created: StoredInstitution[] = [];
  private readonly answers = new Map<string, StoredInstitution | undefined>();
  private readonly byId = new Map<string, StoredInstitution>();

  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly gazetteer: Gazetteer,
    private readonly context: FileContext,
  ) {}

  /** By repository code, then by name. A top level that neither finds goes to `--holder`, or else to its publisher. */
  async find(hint: HolderHint, top?: { sourceId?: string }): Promise<StoredInstitution | undefined> {
    const { codes, name, publisher, country } = hint;
    const stated = await this.first(hint, [
      ...codes.flatMap((code) => (exportedHolder(hint) ? code : spellings(code, country))).map(identifierKey),
      ...(name ? [nameKey(name), identifierKey(name)] : []),
    ]);
    if (stated || !top) return stated;
    if (this.context.options.holder) return this.given(this.context.options.holder);
    // French finding aids begin their id with the holder's code.
    const prefix = /^(FR[A-Z]{2}\w*?)_/i.exec(top.sourceId ?? '')?.[1];
    const guessed = await this.first(hint, [
      ...(prefix ? [identifierKey(prefix)] : []),
      ...(publisher && !name ? [nameKey(publisher)] : []),
    ]);
    return guessed?.record.toComplete ? undefined : guessed;
  }

  /** Undefined if the file names no holder at all. */
  create(hint: HolderHint, lang: string): StoredInstitution | undefined {
    const country = hint.country ?? this.context.options.country;
    const exported = exportedHolder(hint);
    const given = hint.codes.flatMap(
      (code) => (/^\d+$/.test(code) && !exported ? spellings(code, country)[0] : code) ?? [],
    );
    // A code that begins with its country is the one to go by.
    const codes = distinct(
      [...given.filter((code) => country && code.toUpperCase().startsWith(country)), ...given],
      compact,
    );
    const name = hint.name ?? (codes[0] && (hint.publisher ?? codes[0]));
    if (!name) return undefined;
    const keys = [...codes.map(identifierKey), nameKey(name)];
    const made = (exported ? keys.slice(0, -1) : keys)
      .map((key) => this.answers.get(`made ${key}`))
      .find(Boolean);
    if (made) return made;
    const id = newId();
    const [identifier = institutionIdentifier(id, country), ...aliases] = codes;
    const record: Institution = {
      ...emptyInstitution(exported?.heading ?? textIn(lang, name)),
      identifier,
      identifierScheme: codes[0] ? exported?.identifier.scheme : MINTED,
      aliases: aliases.map((value) => ({ value })),
      ...addressOf(this.gazetteer, hint, lang, country),
      toComplete: true,
    };
    const stub = {
      id,
      version: 0,
      record,
      publishedVersion: null,
      sample: this.context.options.sample ?? false,
      removed: false,
    };
    this.created.push(stub);
    this.byId.set(id, stub);
    for (const key of codes[0] ? keys.slice(0, -1) : keys) this.answers.set(`made ${key}`, stub);
    return stub;
  }

  async get(id: string | undefined): Promise<StoredInstitution | undefined> {
    if (id === undefined || this.byId.has(id)) return this.byId.get(id ?? '');
    return this.remember((await this.institutions.getMany(this.context.manager, [id]))[0]);
  }

  private remember(found: StoredInstitution | undefined): StoredInstitution | undefined {
    if (found && !this.byId.has(found.id)) this.byId.set(found.id, found);
    return found && this.byId.get(found.id);
  }

  private async given(identifier: string): Promise<StoredInstitution> {
    const found =
      this.answers.get('given') ??
      (await this.institutions.findByIdentifier(identifier, this.context.manager)).find(
        (one, _, all) => all.length === 1 || one.record.identifier === identifier,
      );
    const holder = this.remember(found);
    if (!holder) throw new ExplainedError('import.unknownHolder', { identifier });
    this.answers.set('given', holder);
    return holder;
  }

  /** Uses the first key that finds exactly one institution in the country. Among namesakes, only a minimal one made for this name counts. */
  private async first(hint: HolderHint, keys: string[]): Promise<StoredInstitution | undefined> {
    const { country, name = '', codes } = hint;
    const exact = exportedHolder(hint)?.identifier.value;
    const question = JSON.stringify([country, keys, exact]);
    if (keys.length === 0 || this.answers.has(question)) return this.answers.get(question);
    const found = await this.institutions.findByKeys(this.context.manager, keys);
    const isNamed = ({ record }: StoredInstitution): boolean =>
      compact(originalOf(headingOf(record)).text) === compact(name);
    const choices = keys.flatMap((key) => {
      let all = (found.get(key) ?? []).filter(
        ({ record }) => !country || !record.country || sovereignOf(record.country) === sovereignOf(country),
      );
      // Two finding aids' "Special Collections" under different codes are two holders.
      if (key === nameKey(name) && codes.length > 0)
        all = all.filter(
          ({ record }) => !record.toComplete || (record.identifierScheme === MINTED && !exact),
        );
      const identified = all.filter(({ record }) => record.identifier === exact);
      return [identified, all, all.filter(isNamed), all.filter(({ record }) => record.toComplete)];
    });
    const answer = this.remember(choices.find(({ length }) => length === 1)?.[0]);
    this.answers.set(question, answer);
    return answer;
  }
}
