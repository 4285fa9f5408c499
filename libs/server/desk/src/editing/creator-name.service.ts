import { originalOf } from '@metroon/language';
import {
  emptyAuthority,
  headingOf,
  sameValue,
  type AnswerOf,
  type Authority,
  type CreatorName,
} from '@metroon/model';
import type { Actor } from '@metroon/platform';
import {
  isUnusedName,
  nameKey,
  newId,
  provenanceOf,
  RecordStore,
  sharesScope,
  type Stored,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { editOf } from '../proposals/edit';
import { ApplyEditService } from './apply-edit.service';
import { PrepareRecordService } from './prepare-record.service';

/**
 * Makes a bare name for a form to link to. It skips review, because nothing becomes public: the name is reviewed
 * and published with the first unit that names it.
 */
@Injectable()
export class CreatorNameService {
  constructor(
    private readonly store: RecordStore,
    private readonly preparation: PrepareRecordService,
    private readonly edits: ApplyEditService,
  ) {}

  create(actor: Actor, { name, maintainerId }: CreatorName): Promise<AnswerOf<'POST /desk/creator-names'>> {
    const kind = 'authority';
    return this.store.transaction(async (manager) => {
      const id = newId();
      const given = { id, fields: emptyAuthority(name), before: undefined, maintainerId };
      const prepared = (await this.preparation.prepare(actor, kind, given, manager)) as Authority;
      const record: Authority = { ...prepared, toComplete: true };
      await this.edits.authorise(actor.account, 'edit', editOf({ kind, id }, undefined, record), manager);
      const unused = await this.findUnused(record, manager);
      if (unused) return { id: unused.id, identifier: unused.record.identifier };
      await this.store.save(
        manager,
        { kind, revisions: [{ id, version: 1, record, sample: false, action: 'draft' }] },
        provenanceOf(actor.account, 'editor'),
      );
      return { id, identifier: record.identifier };
    });
  }

  /** The same name that its maintainer made earlier, so that a second try or a second internal unit makes no twin. */
  private async findUnused(
    record: Authority,
    manager: EntityManager,
  ): Promise<Stored<Authority> | undefined> {
    const key = nameKey(originalOf(headingOf(record)).text);
    const namesakes = (await this.store.repository('authority').findByKeys(manager, [key])).get(key);
    return namesakes?.find(
      (other) =>
        isUnusedName(other) &&
        !other.sample &&
        sameValue(headingOf(other.record), headingOf(record)) &&
        (sharesScope(other.record.scopes, record.scopes) || sameValue(other.record.scopes, record.scopes)),
    );
  }
}
