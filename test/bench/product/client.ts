import { Agent, request, type IncomingHttpHeaders } from 'node:http';
import { gunzipSync } from 'node:zlib';

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  /** As it was sent. */
  body: Buffer;
  /** Until the last byte. */
  ms: number;
}

/** What the benchmark reads of a list's items. */
export interface Item {
  id: string;
  identifier: string;
  referenceCode: string;
  title: { text: string };
}

export interface List {
  total: number;
  items: Item[];
  next: string | null;
  facets?: Record<string, { value: string; count: number }[]>;
}

export function parse<Body>({ headers, body }: Answer): Body {
  return JSON.parse(String(headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body));
}

export function address(path: string, parameters: object): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return `${path}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/** It shares the processors with the server, so it keeps its connections and unpacks nothing unasked. */
export class Client {
  readonly origin: string;
  private readonly agent = new Agent({ keepAlive: true });

  constructor(origin: string) {
    this.origin = origin;
  }

  /** A failed connection has status 0. */
  send(path: string, headers: Record<string, string> = {}, method = 'GET', body?: string): Promise<Answer> {
    const began = performance.now();
    const options = { agent: this.agent, method, headers: { 'accept-encoding': 'gzip', ...headers } };
    return new Promise((resolve) => {
      const chunks: Buffer[] = [];
      const end = (status = 0, received = {}): void =>
        resolve({ status, headers: received, ms: performance.now() - began, body: Buffer.concat(chunks) });
      request(this.origin + path, options, (response) => {
        response.on('data', (chunk) => chunks.push(chunk));
        response.on('end', () => end(response.statusCode, response.headers));
        response.on('error', () => end());
      })
        .on('error', () => end())
        .end(body);
    });
  }

  async list(path: string): Promise<List> {
    const answer = await this.send(path);
    if (answer.status !== 200) throw new Error(`${path} answered ${answer.status}`);
    return parse(answer);
  }

  async everyItem(path: string, parameters: object): Promise<Item[]> {
    const items = [];
    let cursor: string | undefined;
    do {
      const page = await this.list(address(path, { ...parameters, limit: 200, cursor }));
      items.push(...page.items);
      cursor = page.next ?? undefined;
    } while (cursor);
    return items;
  }

  close(): void {
    this.agent.destroy();
  }
}
