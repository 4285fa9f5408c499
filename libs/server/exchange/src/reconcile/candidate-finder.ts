import { IN_PROSE, LiveIndex, TextSearch, WHOLE, type SearchIndex } from '@metroon/catalogue';
import { valuesOf } from '@metroon/language';
import { outsideIdentifier } from '@metroon/model';
import { charge, filter, firstOf, wholeKey, type Matches } from '@metroon/search';
import {
  isId,
  numberKeys,
  PublishedAuthorityRepository,
  PublishedInstitutionRepository,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { namesOf, typesOf, type Entity, type TypeId } from './entity';
import { idIn, type Evidence, type TestedProperty } from './evidence';
import type { Found } from './judge';
import { AskedName } from './name-likeness';

type Kind = Entity['kind'];

/** At most this many records with the same name are read, to find the one in the given town. */
const MOST_NAMESAKES = 1000;
/** Namesakes come first in a search, so if none is among the last few that were read, none follows. */
const LAST_FEW = 20;
const PLACE_PROPERTIES: TestedProperty[] = ['town', 'postalCode', 'region', 'parent'];
/** Names of more words than this are not tried again with one word less. */
const MOST_WORDS_RELAXED = 8;

export interface Search {
  name: string;
  types: TypeId[];
  evidence: Evidence[];
  /** How many of the records with the words to read. */
  depth: number;
}

@Injectable()
export class CandidateFinder {
  constructor(
    private readonly live: LiveIndex,
    private readonly texts: TextSearch,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly authorities: PublishedAuthorityRepository,
  ) {}

  /** The published ones, in the order of `ids`. */
  async get(ids: string[]): Promise<Entity[]> {
    const valid = [...new Set(ids)].filter(isId);
    const institutions = await this.institutions.getMany(valid);
    const authorities = await this.authorities.getMany(valid.filter((id) => !institutions.has(id)));
    return valid.flatMap((id): Entity[] => {
      const institution = institutions.get(id);
      const authority = authorities.get(id);
      if (institution)
        return [{ kind: 'institution', id, sample: institution.sample, record: institution.record }];
      return authority ? [{ kind: 'authority', id, sample: authority.sample, record: authority.record }] : [];
    });
  }

  /** `isComplete`: no namesake is left unread. */
  async find(search: Search): Promise<{ found: Found[]; isComplete: boolean }> {
    const { name, types, evidence, depth } = search;
    const index = await this.live.get();
    const places = evidence
      .filter(({ property }) => PLACE_PROPERTIES.includes(property))
      .map(({ values }) => values[0]);
    const most = evidence.length > 0 ? MOST_NAMESAKES : depth;
    const hits = await this.search(index, name, types, most + 1);
    const wholes = hits.filter(({ cost }) => cost < WHOLE / 2).map(({ id }) => id);
    const read = hits.slice(0, evidence.length > 0 ? Math.min(most, wholes.length + 4 * depth) : most);
    const ids = [...(await this.identified(index, search)), ...read.map(({ id }) => id)];
    const further =
      hits.length > read.length
        ? places.map((place) => `${name} ${place}`)
        : hits.length === 0
          ? relaxed(name)
          : [];
    for (const words of further)
      ids.push(...(await this.search(index, words, types, depth)).map(({ id }) => id));
    const entities = (await this.get(ids)).filter((entity) =>
      typesOf(entity).some((type) => types.includes(type)),
    );
    const lastRead = entities.filter(({ id }) => read.slice(-LAST_FEW).some((hit) => hit.id === id));
    const asked = new AskedName(name);
    const endsInNamesakes = lastRead
      .flatMap(namesOf)
      .flatMap(valuesOf)
      .some((one) => asked.matchWith(one));
    return {
      found: entities.map((entity) => ({ entity, isWhole: wholes.includes(entity.id) })),
      isComplete: hits.length === read.length || !endsInNamesakes,
    };
  }

  async suggest(prefix: string, types: TypeId[], offset: number, limit: number): Promise<Entity[]> {
    const hits = await this.search(await this.live.get(), prefix, types, offset + limit);
    return this.get(hits.slice(offset).map(({ id }) => id));
  }

  /** The records whose names, identifiers or places have the words, the best first. */
  private async search(
    index: SearchIndex,
    words: string,
    types: TypeId[],
    limit: number,
  ): Promise<{ id: string; cost: number }[]> {
    if (!words) return [];
    const tables = { institution: index.institutions, authority: index.authorities };
    const tests = types.flatMap((type) =>
      type === 'institution' ? [] : index.authorities.testFor(type === 'authority' ? undefined : type),
    );
    const kept = (matches: Matches, isWanted: (slot: number) => boolean): Matches =>
      filter(matches, (slot, cost) => cost < IN_PROSE / 2 && isWanted(slot));
    // Quotation marks are removed, or the search would take them for a phrase.
    const found = await this.texts.find(index, words.replace(/[\p{Pi}\p{Pf}"„]/gu, ' '), async (matcher) => ({
      institution: kept(await matcher.institutions(), () => types.includes('institution')),
      authority: kept(await matcher.authorities(), (slot) => tests.some((test) => test(slot))),
    }));
    return (['institution', 'authority'] satisfies Kind[])
      .flatMap((kind) => {
        const table = tables[kind];
        const bySlot = new Int32Array(table.size);
        for (const slot of found[kind].slots) bySlot[slot] = slot;
        return firstOf(charge(found[kind], table.baseCost), bySlot, limit).map(({ slot, cost }) => ({
          id: table.idOf(slot),
          cost,
        }));
      })
      .sort((a, b) => a.cost - b.cost)
      .slice(0, limit);
  }

  private async identified({ institutions }: SearchIndex, { name, evidence }: Search): Promise<string[]> {
    const stated = evidence
      .filter(({ property }) => property === 'identifier')
      .flatMap(({ values }) => values);
    const codes = [...stated, ...(/^https?:/.test(name) ? [name] : [])];
    const spellings = codes.flatMap((value) => [value, outsideIdentifier({ value })?.value ?? value]);
    const { slots } = institutions.words.withWholes(spellings.map(wholeKey), 0);
    const creators =
      codes.length > 0
        ? await this.authorities.findByKeys(codes.flatMap((value) => numberKeys({ value })))
        : [];
    return [
      ...[name, ...stated].map(idIn),
      ...Array.from(slots.subarray(0, MOST_NAMESAKES), (slot) => institutions.idOf(slot)),
      ...creators.map(({ id }) => id),
    ];
  }
}

/** The name without its remarks in brackets, and without each of its words. */
function relaxed(name: string): string[] {
  const bare = name.replace(/\([^)]*\)|\d{4}/g, ' ').trim();
  const words = bare.split(/\s+/).filter((word) => /\p{L}/u.test(word));
  const isRelaxable = words.length > 2 && words.length <= MOST_WORDS_RELAXED;
  const shorter = isRelaxable ? words.map((_, at) => words.toSpliced(at, 1).join(' ')) : [];
  return [...(bare && bare !== name ? [bare] : []), ...shorter];
}
