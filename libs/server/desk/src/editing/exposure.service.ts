import { showText, type ShownText, type Text } from '@metroon/language';
import { distinct, type Exposure, type PublicInstitution } from '@metroon/model';
import {
  isBareName,
  isInternal,
  isUnusedName,
  nextRevision,
  PublishingService,
  recordName,
  RecordStore,
  TreeForecast,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Edit } from '../proposals/edit';
import { ApplyEditService } from './apply-edit.service';

const NOTHING: Exposure = {
  record: false,
  unitsBelow: 0,
  draft: false,
  contacts: [],
  persons: [],
  addresses: [],
  names: [],
};

function contactsOf(shown: PublicInstitution | undefined): string[] {
  const owners = shown ? [...shown.sites, ...shown.contactPersons] : [];
  return owners.flatMap(({ contacts }) => contacts.map(({ value }) => value));
}

const personsOf = (shown: PublicInstitution | undefined): Text[] =>
  shown?.contactPersons.flatMap(({ name, role }) => name ?? role ?? []) ?? [];

/** Tells which hidden things an edit would make public. It writes nothing. */
@Injectable()
export class ExposureService {
  constructor(
    private readonly store: RecordStore,
    private readonly edits: ApplyEditService,
    private readonly trees: TreeForecast,
    private readonly publishing: PublishingService,
  ) {}

  /** Null if there are none. `hasDraft` says that the edit's record holds content that was never published. */
  async of(edit: Edit, hasDraft: boolean, lang: string, manager: EntityManager): Promise<Exposure | null> {
    if (edit.action !== 'publish') return null;
    // A bare name that no public unit names stays hidden, whatever is saved.
    if (edit.stored && isUnusedName(edit.stored) && isBareName(edit.record)) return null;
    let found: Partial<Exposure> | undefined = { record: !edit.stored?.publishedVersion };
    if (edit.kind === 'description') found = await this.ofUnit(edit, lang, manager);
    if (edit.kind === 'institution') found = { ...found, ...(await this.ofInstitution(edit, lang, manager)) };
    if (!found) return null;
    const exposure = { ...NOTHING, ...found, draft: hasDraft && !found.record };
    return Object.values(exposure).flat().some(Boolean) ? exposure : null;
  }

  /** Undefined for a unit that will be hidden. */
  private async ofUnit(
    edit: Edit<'description'>,
    lang: string,
    manager: EntityManager,
  ): Promise<Partial<Exposure> | undefined> {
    const { id, stored, record } = edit;
    if (!stored || isInternal(record)) return undefined;
    if (record.parentId && !(await this.trees.isShown(manager, record.parentId))) return undefined;
    if (await this.trees.isShown(manager, id)) {
      const linkedIds = record.creators.flatMap(({ authorityId }) => authorityId ?? []);
      return {
        names: await this.hiddenNames(linkedIds, record.holderId ? [record.holderId] : [], lang, manager),
      };
    }
    const units = await this.trees.newlyPublic(manager, [
      { ...nextRevision(stored, 'publish'), record },
      ...(await this.edits.revisionsBelow(edit, manager)),
    ]);
    const creatorIds = units.flatMap(({ placement }) => placement.first_creator_ids);
    const holderIds = units.flatMap(({ placement }) => placement.holder_id ?? []);
    return {
      record: true,
      unitsBelow: units.filter((unit) => unit.id !== id).length,
      names: await this.hiddenNames(creatorIds, holderIds, lang, manager),
    };
  }

  /** The bare names among these that no public unit names yet. */
  private async hiddenNames(
    creatorIds: string[],
    holderIds: string[],
    lang: string,
    manager: EntityManager,
  ): Promise<ShownText[]> {
    const named = [
      ...(await this.store.repository('authority').getMany(manager, distinct(creatorIds))),
      ...(await this.store.repository('institution').getMany(manager, distinct(holderIds))),
    ];
    return named.filter(isUnusedName).map((one) => recordName(one.record, lang));
  }

  private async ofInstitution(
    { kind, id, stored, record }: Edit<'institution'>,
    lang: string,
    manager: EntityManager,
  ): Promise<Partial<Exposure>> {
    const published = stored?.publishedVersion
      ? await this.store.repository(kind).getVersion(manager, id, stored.publishedVersion)
      : undefined;
    const before = published && this.publishing.publicPart(published);
    const after = this.publishing.publicPart(record);
    const show = (text: Text): ShownText => showText(text, lang);
    const knownContacts = contactsOf(before);
    const knownPersons = personsOf(before).map((name) => show(name).text);
    const showsAddresses = after.holderKind === 'corporate' && before?.holderKind !== 'corporate';
    return {
      contacts: distinct(contactsOf(after).filter((value) => !knownContacts.includes(value))),
      persons: personsOf(after)
        .map(show)
        .filter(({ text }) => !knownPersons.includes(text)),
      addresses: showsAddresses
        ? after.sites.flatMap(({ street, city }) => street ?? city ?? []).map(show)
        : [],
    };
  }
}
