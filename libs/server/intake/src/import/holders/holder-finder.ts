import { exportedHolder, type HolderHint } from '@metroon/formats';
import { compact, originalOf } from '@metroon/language';
import { ExplainedError, headingOf, MINTED, type HolderSigns, type Institution } from '@metroon/model';
import type { Gazetteer } from '@metroon/places';
import {
  identifierKey,
  nameKey,
  newId,
  type InstitutionRepository,
  type StoredInstitution,
} from '@metroon/store';
import type { FileContext } from '../import-options';
import { codeKeys, keysOfName, signsOf, signsOfMinimal } from './holder-signs';
import { mayLieIn, type FoundHolder, type ListedHolders } from './listed-holders';
import { minimalHolder } from './minimal-holder';

/** Where a hint stands: at the top of a finding aid with some id, or below a top level in some country. */
export type HintPlace = { isTop: true; sourceId?: string } | { isTop: false; likelyCountry?: string };

/** What one file says of a minimal holder. */
export interface MinimalMention {
  id: string;
  record: Institution;
  statesName: boolean;
}

/** Finds the holders that one file names, and makes minimal institutions of those that the directory lacks. */
export class HolderFinder {
  /** Made for this file. Version 0 is yet to be stored. */
  readonly created: StoredInstitution[] = [];
  readonly mentions = new Map<string, MinimalMention>();
  /** The keys that listed institutions have learned from this file. */
  readonly learnedKeys: string[] = [];
  /** The names that were matched to a listed institution although they are phrased differently. */
  readonly reworded = new Map<string, StoredInstitution>();
  private readonly answers = new Map<string, FoundHolder | undefined>();
  private readonly made = new Map<string, StoredInstitution>();
  private readonly byId = new Map<string, StoredInstitution>();
  private givenHolder?: StoredInstitution;

  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly listed: ListedHolders,
    private readonly gazetteer: Gazetteer,
    private readonly context: FileContext,
  ) {}

  signsOf(hint: HolderHint, place: HintPlace): HolderSigns {
    const likelyCountry = (place.isTop ? undefined : place.likelyCountry) ?? this.context.options.country;
    return signsOf(hint, { sourceId: place.isTop ? place.sourceId : undefined, likelyCountry });
  }

  async find(hint: HolderHint, place: HintPlace): Promise<FoundHolder | undefined> {
    const signs = this.signsOf(hint, place);
    const question = JSON.stringify([signs, place.isTop, exportedHolder(hint)]);
    if (!this.answers.has(question)) {
      const found = await this.search(hint, signs, place.isTop ? this.context.options.holder : undefined);
      this.answers.set(question, found && { ...found, holder: this.remember(found.holder) });
    }
    return this.answers.get(question);
  }

  /** Undefined if the file names no holder at all. */
  create(hint: HolderHint, place: HintPlace, lang: string): FoundHolder | undefined {
    const id = newId();
    const record = this.draft(id, hint, place, lang);
    if (!record) return undefined;
    const { codes, name = '' } = signsOfMinimal(record);
    const ownKeys = codes.length > 0 ? codes.map(identifierKey) : [nameKey(name)];
    const keys = exportedHolder(hint) ? ownKeys : [...ownKeys, nameKey(name)];
    let holder = keys.map((key) => this.made.get(key)).find(Boolean);
    if (!holder) {
      const sample = this.context.options.sample ?? false;
      holder = this.remember({ id, version: 0, record, publishedVersion: null, sample, removed: false });
      this.created.push(holder);
      for (const key of ownKeys) this.made.set(key, holder);
    }
    return { holder, inferred: hint.inferred === true };
  }

  /** Notes what the file says of a minimal holder, so that its gaps can be filled. */
  mention({ id }: StoredInstitution, hint: HolderHint, place: HintPlace, lang: string): void {
    const key = JSON.stringify([id, hint]);
    const record =
      this.mentions.has(key) || exportedHolder(hint) ? undefined : this.draft(id, hint, place, lang);
    if (record) this.mentions.set(key, { id, record, statesName: hint.name !== undefined });
  }

  async get(id: string | undefined): Promise<StoredInstitution | undefined> {
    if (id === undefined || this.byId.has(id)) return this.byId.get(id ?? '');
    const [found] = await this.institutions.getMany(this.context.manager, [id]);
    return found && this.remember(found);
  }

  private draft(id: string, hint: HolderHint, place: HintPlace, lang: string): Institution | undefined {
    const country = hint.country ?? this.context.options.country;
    const { likelyCountry } = this.signsOf(hint, place);
    return minimalHolder(id, { ...hint, country, likelyCountry }, lang, this.gazetteer);
  }

  /** `given` is the identifier from `--holder`. A person chose it, so it also confirms a holder that was inferred. */
  private async search(
    hint: HolderHint,
    signs: HolderSigns,
    given: string | undefined,
  ): Promise<FoundHolder | undefined> {
    if (exportedHolder(hint)) {
      const known = await this.findByOwnKeys(hint);
      return known ?? (given ? { holder: await this.given(given), inferred: false } : undefined);
    }
    const listed =
      (await this.listed.findStated(this.context, signs)) ??
      (given ? undefined : await this.listed.guess(this.context, signs));
    if (listed) {
      this.learnedKeys.push(...(await this.listed.learn(this.context.manager, signs, listed)));
      if (listed.reworded && signs.name) this.reworded.set(signs.name, listed.holder);
    }
    const found = listed ?? (await this.findByOwnKeys(hint));
    return given && (!found || found.inferred) ? { holder: await this.given(given), inferred: false } : found;
  }

  private async findByOwnKeys(hint: HolderHint): Promise<FoundHolder | undefined> {
    const holder = await this.byOwnKeys(hint);
    return holder && { holder, inferred: hint.inferred === true };
  }

  private remember(found: StoredInstitution): StoredInstitution {
    const known = this.byId.get(found.id) ?? found;
    this.byId.set(found.id, known);
    return known;
  }

  private async given(identifier: string): Promise<StoredInstitution> {
    this.givenHolder ??= (await this.institutions.findByIdentifier(identifier, this.context.manager)).find(
      (one, _, all) => all.length === 1 || one.record.identifier === identifier,
    );
    if (!this.givenHolder) throw new ExplainedError('import.unknownHolder', { identifier });
    return this.givenHolder;
  }

  /**
   * The minimal holder with the hint's code or name, or any institution that another directory's export identifies.
   * The first key that finds exactly one in the country decides.
   */
  private async byOwnKeys(hint: HolderHint): Promise<StoredInstitution | undefined> {
    const { country, name = '', codes } = hint;
    const exact = exportedHolder(hint)?.identifier.value;
    const keys = [...(exact ? codes.map(identifierKey) : codeKeys(codes, country)), ...keysOfName(hint.name)];
    const found = await this.institutions.findByKeys(this.context.manager, keys);
    const isNamed = ({ record }: StoredInstitution): boolean =>
      compact(originalOf(headingOf(record)).text) === compact(name);
    const choices = keys.flatMap((key) => {
      let all = (found.get(key) ?? []).filter(
        ({ record }) => (exact ?? record.toComplete) && mayLieIn(record, country),
      );
      // Two finding aids' "Special Collections" under different codes are two holders.
      if (key === nameKey(name) && codes.length > 0)
        all = all.filter(
          ({ record }) => !record.toComplete || (record.identifierScheme === MINTED && !exact),
        );
      const identified = all.filter(({ record }) => record.identifier === exact);
      return [identified, all, all.filter(isNamed), all.filter(({ record }) => record.toComplete)];
    });
    return choices.find(({ length }) => length === 1)?.[0];
  }
}
