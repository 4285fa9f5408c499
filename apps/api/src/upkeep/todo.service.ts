import { Locales } from '@metroon/locales';
import {
  TODO_LISTS,
  type Account,
  type TodoItem,
  type TodoList,
  type TodoPage,
  type TodoQuery,
} from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/allow';
import { may } from '../access/policy';
import { areaScopes, maintainerScopes, ScopeService } from '../access/scope.service';
import { RecordStore } from '../editing/record-store';
import { recordName } from './record-name';
import { isListed, notesOf } from './todo-notes';
import { TodoRepository, type Candidate } from './todo.repository';

const PAGE_SIZE = 50;

type Entry = Omit<Candidate, 'record'> & Partial<Candidate>;

@Injectable()
export class TodoService {
  constructor(
    private readonly todo: TodoRepository,
    private readonly scopes: ScopeService,
    private readonly records: RecordStore,
    private readonly locales: Locales,
  ) {}

  async get(actor: Actor, { list: asked, cursor }: TodoQuery): Promise<TodoPage> {
    const lists = await this.listsOf(actor);
    const list = asked ?? TODO_LISTS.find((name) => lists[name].length > 0) ?? 'incomplete';
    const translate = this.locales.translator(actor.interfaceLang);
    const items: TodoItem[] = [];
    for (const { kind, id, record: known } of lists[list].slice(cursor, cursor + PAGE_SIZE)) {
      const record = known ?? (await this.records.get(kind, id)).record;
      if (await this.mayEdit(actor.account, { kind, id, record }))
        items.push({
          kind,
          id,
          name: recordName(record, actor.lang),
          notes: notesOf(list, record, actor.interfaceLang, translate),
        });
    }
    const total = lists[list].length;
    const counts = Object.fromEntries(
      TODO_LISTS.map((name) => [name, lists[name].length]),
    ) as TodoPage['counts'];
    return {
      list,
      counts,
      total,
      items,
      next: cursor + PAGE_SIZE < total ? String(cursor + PAGE_SIZE) : null,
    };
  }

  private async mayEdit(account: Account, { kind, id, record }: Candidate): Promise<boolean> {
    return may(account, 'edit', await this.scopes.of(kind, record, id));
  }

  private async listsOf({ account, lang, interfaceLang }: Actor): Promise<Record<TodoList, Entry[]>> {
    const own = await this.scopes.institutionsOf(account);
    const { compare } = new Intl.Collator(interfaceLang);
    const institutions = own
      .filter(({ sample }) => !sample)
      .map(({ id, record }) => ({
        kind: 'institution' as const,
        id,
        record,
        name: recordName(record, lang).text,
      }))
      .sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
    const among = (list: TodoList): Entry[] => institutions.filter(({ record }) => isListed(list, record));
    const seesAll = account.role === 'admin';
    const creatorScopes = [...own.flatMap(maintainerScopes), ...areaScopes(account)];
    const fonds = await this.todo.findFondsIds(seesAll ? undefined : own.map(({ id }) => id));
    const creators = await this.todo.findCreatorIds(seesAll ? undefined : creatorScopes);
    const translations = among('translations');
    for (const candidate of await this.todo.findOutdated())
      if (seesAll || (await this.mayEdit(account, candidate))) translations.push(candidate);
    return {
      incomplete: among('incomplete'),
      fonds: fonds.map((id) => ({ kind: 'description', id })),
      creators: creators.map((id) => ({ kind: 'authority', id })),
      pins: among('pins'),
      hours: among('hours'),
      translations,
      unconfirmed: among('unconfirmed'),
    };
  }
}
