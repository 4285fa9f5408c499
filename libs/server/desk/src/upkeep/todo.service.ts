import { may, ScopeService } from '@metroon/identity';
import { Locales } from '@metroon/locales';
import {
  TODO_LISTS,
  type Account,
  type TodoItem,
  type TodoList,
  type TodoPage,
  type TodoQuery,
} from '@metroon/model';
import { pageOf, type Actor } from '@metroon/platform';
import { recordName } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { RosterRepository } from '../roster/roster.repository';
import { RosterService } from '../roster/roster.service';
import { notesOf, staleBefore } from '../roster/todo-notes';
import { TodoRepository, type Candidate } from './todo.repository';

const PAGE_SIZE = 50;

@Injectable()
export class TodoService {
  constructor(
    private readonly todo: TodoRepository,
    private readonly scopes: ScopeService,
    private readonly roster: RosterService,
    private readonly institutions: RosterRepository,
    private readonly locales: Locales,
  ) {}

  async get(actor: Actor, { list: asked, cursor }: TodoQuery): Promise<TodoPage> {
    const { account, lang, interfaceLang } = actor;
    await this.roster.refresh(account);
    const outdated = await this.onlyOwn(account, await this.todo.findOutdated());
    const counts = await this.todo.count(account, staleBefore());
    const institutionsOutdated = counts.translations;
    counts.translations += outdated.length;

    const list = asked ?? TODO_LISTS.find((name) => counts[name] > 0) ?? 'incomplete';
    const found = await this.find(actor, list, cursor);
    if (list === 'translations')
      found.push(
        ...outdated.slice(Math.max(cursor - institutionsOutdated, 0)).slice(0, PAGE_SIZE - found.length),
      );
    const translate = this.locales.translator(interfaceLang);
    const items = (await this.onlyOwn(account, found)).map(({ kind, id, record }): TodoItem => ({
      kind,
      id,
      name: recordName(record, lang),
      notes: notesOf(list, record, interfaceLang, translate),
    }));
    return { list, counts, ...pageOf(items, counts[list], cursor + PAGE_SIZE) };
  }

  private async find({ account, lang }: Actor, list: TodoList, cursor: number): Promise<Candidate[]> {
    if (list === 'fonds' || list === 'creators') return this.todo.find(list, account, cursor, PAGE_SIZE);
    const todo = { list, staleBefore: staleBefore() };
    const found = await this.institutions.page(account, { todo }, { lang, cursor, limit: PAGE_SIZE });
    return found.map(({ id, record }) => ({ kind: 'institution', id, record }));
  }

  private async onlyOwn(account: Account, candidates: Candidate[]): Promise<Candidate[]> {
    if (account.role === 'admin') return candidates;
    const own = [];
    for (const one of candidates)
      if (may(account, 'edit', await this.scopes.of(one.kind, one.record, one.id))) own.push(one);
    return own;
  }
}
