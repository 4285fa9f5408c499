import { setTimeout as pause } from 'node:timers/promises';
import type { Random } from '../bench/data/random.ts';
import { sqlAt } from '../support/postgres.ts';
import type { Site } from './site.ts';

const RESOURCES = ['institutions', 'descriptions', 'authorities'];

interface Write {
  resource: string;
  id: string;
  version: number;
  /** A word of its name that no other version has. A removal has none. */
  word?: string;
}

/** Three people who create, rename and remove records through the API, and note what it acknowledges. */
export class Editors {
  readonly acknowledged: Write[] = [];
  private readonly faults: string[] = [];
  private readonly site: Site;
  private readonly random: Random;
  private working: Promise<unknown> | undefined;
  private words = 0;

  constructor(site: Site, random: Random) {
    [this.site, this.random] = [site, random];
  }

  /** With `mayDrop`, the server is to be killed, and a broken connection is no fault. */
  begin(mayDrop: boolean): void {
    this.working = Promise.resolve().then(() => Promise.all(RESOURCES.map((one) => this.work(one, mayDrop))));
  }

  async end(): Promise<void> {
    const { working } = this;
    this.working = undefined;
    await working;
  }

  /** Every acknowledged write is a revision, and a search finds the last ones. */
  async check(url: string): Promise<string[]> {
    const lost = await sqlAt(
      url,
      `SELECT id, version FROM json_to_recordset($1) AS sent (id text, version integer, word text) WHERE NOT EXISTS (
         SELECT FROM revision WHERE (record_id, version) = (sent.id, sent.version)
         AND coalesce(strpos(record::text, word) > 0, action = 'remove'))`,
      [JSON.stringify(this.acknowledged)],
    );
    const faults = this.faults
      .splice(0)
      .concat(lost.map(({ id, version }) => `lost: ${id}, version ${version}`));
    for (const { resource, id, version, word } of this.acknowledged.slice(-3)) {
      const { items } = (await this.site.call('GET', `/api/v1/${resource}?q=${word ?? 'gone'}`)).body;
      const later = await sqlAt(url, 'SELECT FROM revision WHERE record_id = $1 AND version > $2', [
        id,
        version,
      ]);
      if (word && later.length === 0 && !items?.some((item) => item.id === id))
        faults.push(`not found: ${id}`);
    }
    return faults;
  }

  private async work(resource: string, mayDrop: boolean): Promise<void> {
    let view;
    while (this.working) {
      const word = `w${String(++this.words).padStart(6, '0')}`;
      const name = { [resource === 'descriptions' ? 'title' : 'name']: `Record ${word}` };
      const method = view ? this.random.pick(['POST', 'PUT', 'PUT', 'DELETE']) : 'POST';
      const bodies = { POST: { ...name, identifier: word, country: 'GB' }, PUT: { ...view, ...name } };
      const path = `/api/v1/${resource}${method === 'POST' ? '' : `/${view.id}`}`;
      const { status, body } = await this.site.call(method, path, bodies[method], { 'if-match': '*' });
      if (status === 204) this.acknowledged.push({ resource, id: view.id, version: view.version + 1 });
      view = status === 200 || status === 201 ? body : undefined;
      if (view) this.acknowledged.push({ resource, id: view.id, version: view.version, word });
      if (view || status === 204) continue;
      if (status !== (mayDrop ? 0 : 503))
        this.faults.push(`${method} ${path}: ${status} ${JSON.stringify(body)}`);
      await pause(200);
    }
  }
}
