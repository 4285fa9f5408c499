import { warning, type Problem } from '@metroon/formats';
import { textIn, UNDETERMINED } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import {
  emptyInstitution,
  sameValue,
  type Description,
  type HolderSigns,
  type Institution,
} from '@metroon/model';
import {
  DescriptionRepository,
  InstitutionRepository,
  recordKeys,
  RecordStore,
  type StoredInstitution,
  type StoredUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { nameOf } from '../arrival';
import type { FileContext } from '../import-options';
import type { Change } from '../plan-changes';
import { marksOf, withMarks, type HolderMarks } from './holder-marks';
import { keysOfSigns, signsOfMinimal } from './holder-signs';
import { HolderRepository, type UnsettledUnits } from './holder.repository';
import { ListedHolders, type FoundHolder } from './listed-holders';
import { MinimalHolderService, revisedAs } from './minimal-holder.service';

interface Move {
  unit: StoredUnit;
  from: StoredInstitution | undefined;
  to: StoredInstitution;
  marks: HolderMarks;
}

/** The state of one search for better holders. */
interface Search {
  context: FileContext;
  /** What is new in the directory. Only signs with one of these keys can have a new answer. */
  keys: Set<string>;
  /** The minimal holders that this file has completed. */
  completedIds: Set<string>;
  moves: Map<string, Move>;
}

/** Stands for the holder of a fonds that has none, which lies in no registrar's area. */
const NO_HOLDER = emptyInstitution(textIn(UNDETERMINED, ''));

const hasUnpublishedChange = ({ version, publishedVersion }: StoredUnit): boolean =>
  publishedVersion !== null && publishedVersion !== version;

const isPersonsChoice = ({ record, imported }: StoredUnit): boolean =>
  record.inferredHolder === false || (!!imported && imported.holderId !== record.holderId);

/** Gives the finding aids that arrived before an institution the holder that they would have got after it. */
@Injectable()
export class RelinkHoldersService {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly holders: HolderRepository,
    private readonly listed: ListedHolders,
    private readonly minimal: MinimalHolderService,
    private readonly records: RecordStore,
    private readonly lexicon: Lexicon,
  ) {}

  /** `changes` are the institutions of one file, and `learnedKeys` what its finding aids taught. */
  async relink(context: FileContext, changes: Change[], learnedKeys: string[]): Promise<Problem[]> {
    const { manager, options } = context;
    if (options.draft || options.sample || changes.length + learnedKeys.length === 0) return [];
    const unsettled = await this.holders.getUnsettled(manager);
    const minimal = await this.holders.getMinimal(manager);
    const listed = changes.filter(({ outcome, record }) => outcome !== 'rejected' && !record.toComplete);
    const completed = listed.flatMap(({ stored }) => (stored?.record.toComplete ? stored : []));
    if (unsettled.length + minimal.length + completed.length === 0) return [];

    const keys = listed.flatMap(({ record }) => [
      ...recordKeys(record),
      ...this.listed.wordingKeysOf(record),
    ]);
    const search: Search = {
      context,
      keys: new Set([...keys, ...learnedKeys]),
      completedIds: new Set(completed.map(({ id }) => id)),
      moves: new Map(),
    };
    // Signs with both a name and a code go first, because the others may be found by what they teach.
    const teaches = ({ signs }: UnsettledUnits): number => Number(!!signs.name && signs.codes.length > 0);
    for (const units of unsettled.toSorted((a, b) => teaches(b) - teaches(a)))
      await this.followSigns(search, units);
    await this.followMinimalHolders(search, minimal);
    // Units that an earlier release imported have no signs, so their holder's former record must teach instead.
    for (const holder of completed)
      if (!unsettled.some(({ holderId }) => holderId === holder.id))
        await this.listed.learn(manager, signsOfMinimal(holder.record), { holder, inferred: false });
    return this.apply(context, [...search.moves.values()]);
  }

  private async find({ context, keys }: Search, signs: HolderSigns): Promise<FoundHolder | undefined> {
    if (!keysOfSigns(signs, this.lexicon).some((key) => keys.has(key))) return undefined;
    const found = (await this.listed.findStated(context, signs)) ?? (await this.listed.guess(context, signs));
    const isUsable =
      found && found.holder.publishedVersion !== null && this.mayTouch(context, found.holder.record);
    return isUsable ? found : undefined;
  }

  private mayTouch({ options }: FileContext, holder: Institution | undefined): boolean {
    return options.admits?.(holder ?? NO_HOLDER) ?? true;
  }

  /** A minimal holder that people have rights to or work on is left for a registrar to merge. */
  private async mayLeave({ manager }: FileContext, from: StoredInstitution | undefined): Promise<boolean> {
    return !from?.record.toComplete || !(await this.holders.isInPeoplesHands(manager, from.id));
  }

  private async followSigns(search: Search, { signs, holderId, ids }: UnsettledUnits): Promise<void> {
    const { context } = search;
    const wasCompleted = search.completedIds.has(holderId ?? '');
    let found = await this.find(search, signs);
    if (!found && !wasCompleted) return;
    const [from] = await this.institutions.getMany(context.manager, holderId ? [holderId] : []);
    found ??= from && { holder: from, inferred: !this.listed.mayBeCalled(from.record, signs.name) };
    if (!found || !this.mayTouch(context, from?.record) || !(await this.mayLeave(context, from))) return;
    for (const key of await this.listed.learn(context.manager, signs, found)) search.keys.add(key);
    const isOpen = !from || from.record.toComplete === true || wasCompleted || from.id === found.holder.id;
    for (const unit of await this.descriptions.getMany(context.manager, ids)) {
      if (isPersonsChoice(unit) || !(isOpen || unit.record.inferredHolder)) continue;
      search.moves.set(unit.id, { unit, from, to: found.holder, marks: marksOf(signs, found) });
    }
  }

  /** Units without signs of their own, such as those that people made, go where their minimal holder's record leads. */
  private async followMinimalHolders(search: Search, minimal: StoredInstitution[]): Promise<void> {
    const { context } = search;
    const twins = new Map<string | undefined, Pick<Move, 'from' | 'to'>>();
    for (const from of minimal.filter(({ record }) => this.mayTouch(context, record))) {
      const found = await this.find(search, signsOfMinimal(from.record));
      if (found && !found.inferred && (await this.mayLeave(context, from)))
        twins.set(from.id, { from, to: found.holder });
    }
    if (twins.size === 0) return;
    for (const unit of await this.holders.getHeldBy(context.manager, [...twins.keys()].map(String))) {
      const { holderId, inferredHolder, source } = unit.record;
      const twin = twins.get(holderId);
      if (twin && (!source.holderSigns || isPersonsChoice(unit)))
        search.moves.set(unit.id, { unit, ...twin, marks: { inferredHolder, holderSigns: undefined } });
    }
  }

  /** A unit with an unpublished change stays, because moving it would publish that change. */
  private async apply(context: FileContext, planned: Move[]): Promise<Problem[]> {
    const moves = planned.filter(({ unit }) => !hasUnpublishedChange(unit));
    const revisions = moves.flatMap(({ unit, to, marks }) => {
      const moved = (record: Description): Description => withMarks({ ...record, holderId: to.id }, marks);
      const imported = unit.imported && !isPersonsChoice(unit) ? moved(unit.imported) : unit.imported;
      return sameValue(moved(unit.record), unit.record)
        ? []
        : revisedAs({ ...unit, imported }, moved(unit.record));
    });
    if (revisions.length === 0) return [];
    await this.records.save(context.manager, { kind: 'description', revisions }, context.provenance);

    const changed = moves.filter(({ from, to }) => from?.id !== to.id);
    await this.minimal.absorb(context, await this.successors(context, changed));
    return [...Map.groupBy(changed, ({ to }) => to.id).values()].flatMap((own) =>
      own.slice(0, 1).map(({ to }) => warning('holderJoined', { name: nameOf(to), units: own.length })),
    );
  }

  /** The minimal holders that the moves have emptied, each with an institution that its units went to. */
  private async successors({ manager }: FileContext, moves: Move[]): Promise<Map<string, string>> {
    const successors = new Map(
      moves.flatMap(({ from, to }) => (from?.record.toComplete ? [[from.id, to.id]] : [])),
    );
    if (successors.size === 0) return successors;
    for (const id of await this.holders.findHolding(manager, [...successors.keys()])) successors.delete(id);
    return successors;
  }
}
