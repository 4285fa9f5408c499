import { compact, originalOf, valuesOf } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import { allNamesOf, headingOf, type HolderSigns, type Institution } from '@metroon/model';
import { Gazetteer, locate, regionKey, sovereignOf } from '@metroon/places';
import {
  identifierKey,
  InstitutionRepository,
  nameKey,
  overlap,
  townKeysOf,
  type StoredInstitution,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { FileContext } from '../import-options';
import { wordingKey, wordingOfName } from '../matching/name-wording';
import { codeKeys, keysOfName, learnedKey } from './holder-signs';
import { HolderRepository } from './holder.repository';
import { addressOf } from './minimal-holder';

export interface FoundHolder {
  holder: StoredInstitution;
  inferred: boolean;
  /** The finding aid phrases its name differently. */
  reworded?: boolean;
}

/** A country that was only inferred contradicts none. */
export function mayLieIn(
  { country: own, inferredCountry, toComplete }: Institution,
  country: string | undefined,
): boolean {
  return !country || !own || (toComplete && inferredCountry) || sovereignOf(own) === sovereignOf(country);
}

const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/**
 * Finds the listed institution that a finding aid means. The answer depends only on the signs and on the listed
 * institutions, so it is the same whether they arrived before the finding aid or after it.
 */
@Injectable()
export class ListedHolders {
  private wordings?: { stamp: string; ids: Map<string, Set<string>> };

  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly holders: HolderRepository,
    private readonly gazetteer: Gazetteer,
    private readonly lexicon: Lexicon,
  ) {}

  /** By the holder's own code, its name, the header's code, or its name phrased another way. */
  async findStated(context: FileContext, signs: HolderSigns): Promise<FoundHolder | undefined> {
    const { codes, agencyCodes = [], name, country } = signs;
    const inferred = signs.inferred === true;
    const ownCodes = codes.filter((code) => !agencyCodes.includes(code));
    const byOwnCode = await this.byKeys(context, signs, codeKeys(ownCodes, country));
    if (byOwnCode) return { holder: byOwnCode, inferred };
    const byAgency = await this.byKeys(context, signs, codeKeys(agencyCodes, country));
    if (byAgency && (!name || this.sameWording(name, byAgency.record))) return { holder: byAgency, inferred };
    // The header's agency may publish for many archives, so the name in `repository` goes first.
    const byName = await this.byKeys(context, signs, keysOfName(name));
    if (byName) return { holder: byName, inferred };
    const byWording = name ? await this.byWording(context, signs, name) : undefined;
    if (byWording) return { holder: byWording, inferred, reworded: true };
    return byAgency && { holder: byAgency, inferred: !this.mayBeCalled(byAgency.record, name) };
  }

  /** By the finding aid's id, its address or its publisher, or by what other finding aids have called the institution. */
  async guess(context: FileContext, signs: HolderSigns): Promise<FoundHolder | undefined> {
    const { codes, country, idPrefix, name, publisher, address } = signs;
    const byPrefix = await this.byKeys(context, signs, idPrefix ? [identifierKey(idPrefix)] : []);
    if (byPrefix) return { holder: byPrefix, inferred: !this.mayBeCalled(byPrefix.record, name) };
    // A `repository` with only an address often has the name as its first line.
    const addressee = await this.byKeys(context, signs, keysOfName(name ? undefined : address?.[0]));
    if (addressee) return { holder: addressee, inferred: true };
    const keys = codes.length > 0 ? codeKeys(codes, country) : keysOfName(name);
    const learned = await this.byKeys(context, signs, keys.map(learnedKey));
    if (learned && (!name || codes.length === 0 || this.mayBeCalled(learned.record, name)))
      return { holder: learned, inferred: true };
    if (name || !publisher) return undefined;
    const holder =
      (await this.byKeys(context, signs, [nameKey(publisher)])) ??
      (await this.byWording(context, signs, publisher));
    return holder && { holder, inferred: true };
  }

  /** Remembers the codes and the name that a finding aid states together with a sure sign. Resolves to the new keys. */
  async learn(
    manager: EntityManager,
    { codes, country, name }: HolderSigns,
    { holder, inferred }: FoundHolder,
  ): Promise<string[]> {
    if (inferred || !name || codes.length === 0) return [];
    const stated = [...codeKeys(codes, country), nameKey(name)];
    const known = await this.institutions.findByKeys(manager, [...stated, ...stated.map(learnedKey)]);
    const finds = (key: string): boolean => known.get(key)?.some(({ id }) => id === holder.id) ?? false;
    const keys = stated.filter((key) => !finds(key) && !finds(learnedKey(key))).map(learnedKey);
    await this.institutions.putKeys(
      manager,
      [...new Set(keys)].map((key) => ({ id: holder.id, origin: `holder ${key}`, keys: [key] })),
    );
    return keys;
  }

  /** Whether a stated name bears out a code: it shares a distinctive word with a name of the institution, or has none. */
  mayBeCalled(record: Institution, name: string | undefined): boolean {
    if (!name) return false;
    const { core } = wordingOfName(name, this.lexicon);
    const shares = (own: string): boolean => overlap(core, wordingOfName(own, this.lexicon).core);
    return core.length === 0 || allNamesOf(record).flatMap(valuesOf).some(shares);
  }

  wordingKeysOf({
    authorisedNames,
    parallelNames,
  }: Pick<Institution, 'authorisedNames' | 'parallelNames'>): string[] {
    return [...authorisedNames.map(({ name }) => name), ...parallelNames]
      .flatMap(valuesOf)
      .flatMap((name) => wordingKey(name, this.lexicon) ?? []);
  }

  private sameWording(name: string, record: Institution): boolean {
    return this.wordingKeysOf(record).includes(wordingKey(name, this.lexicon) ?? '');
  }

  /** The first key that finds exactly one institution in the country. The heading or the town tells namesakes apart. */
  private async byKeys(
    { manager }: FileContext,
    signs: HolderSigns,
    keys: string[],
  ): Promise<StoredInstitution | undefined> {
    const found = await this.institutions.findByKeys(manager, keys);
    const isNamed = ({ record }: StoredInstitution): boolean =>
      compact(originalOf(headingOf(record)).text) === compact(signs.name ?? '');
    for (const key of keys) {
      const all = (found.get(key) ?? []).filter(
        ({ record }) => !record.toComplete && mayLieIn(record, signs.country),
      );
      if (all.length === 0) continue;
      const one =
        only(all) ??
        only(all.filter(({ record }) => overlap(record.sites.flatMap(townKeysOf), this.townsOf(signs)))) ??
        only(all.filter(isNamed));
      if (one) return one;
    }
    return undefined;
  }

  /** A name that is phrased another way counts only if the place agrees, and no other institution fits. */
  private async byWording(
    context: FileContext,
    signs: HolderSigns,
    name: string,
  ): Promise<StoredInstitution | undefined> {
    const key = wordingKey(name, this.lexicon);
    if (!key) return undefined;
    const ids = (await this.idsByWording(context.manager)).get(key) ?? [];
    const country = signs.country ?? signs.likelyCountry;
    const towns = this.townsOf(signs);
    const candidates = (await this.institutions.getMany(context.manager, [...ids])).filter(
      ({ record, sample }) => (!sample || context.options.sample) && mayLieIn(record, country),
    );
    if (towns.length > 0)
      return only(candidates.filter(({ record }) => overlap(record.sites.flatMap(townKeysOf), towns)));
    const candidate = only(candidates);
    return candidate && this.namesItsPlace(name, candidate.record, country) ? candidate : undefined;
  }

  /** Whether a name is only a kind of body and this institution's town or region, and no other town could be meant. */
  private namesItsPlace(name: string, { sites }: Institution, country: string | undefined): boolean {
    const { core, kinds } = wordingOfName(name, this.lexicon);
    const isCore = (place: string): boolean =>
      wordingOfName(place, this.lexicon).core.join('') === core.join('');
    const town = sites.flatMap(({ city }) => valuesOf(city)).find(isCore);
    if (town)
      return (
        locate(this.gazetteer, { towns: [town], addresses: [], regions: [], country }).outcome !== 'ambiguous'
      );
    const regions = sites.flatMap(({ region }) => valuesOf(region));
    return (
      !kinds.includes('municipal') &&
      regions.some((region) => isCore(region) || regionKey(region) === core.join(''))
    );
  }

  private townsOf(signs: HolderSigns): string[] {
    return addressOf(this.gazetteer, signs, 'und', signs.country).sites.flatMap(townKeysOf);
  }

  /** Wordings depend on the locales, so they are worked out in memory and not stored as keys. */
  private async idsByWording(manager: EntityManager): Promise<Map<string, Set<string>>> {
    const stamp = await this.holders.listedStamp(manager);
    if (this.wordings?.stamp === stamp) return this.wordings.ids;
    const ids = new Map<string, Set<string>>();
    for (const names of await this.holders.getListedNames(manager))
      for (const key of this.wordingKeysOf(names))
        ids.set(key, (ids.get(key) ?? new Set<string>()).add(names.id));
    this.wordings = { stamp, ids };
    return ids;
  }
}
