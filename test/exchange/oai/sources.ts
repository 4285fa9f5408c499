import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

export const text = (value) => ({ original: 'en', texts: { en: value } });

export async function edit(person, kind, id, change) {
  const { record, version } = (await person.call('GET', `/desk/records/${kind}/${id}`)).body;
  change(record);
  expect((await person.call('PUT', `/desk/records/${kind}/${id}`, { record, version })).status).toBe(200);
}

export async function remove(person, kind, id) {
  const { version } = (await person.call('GET', `/desk/records/${kind}/${id}`)).body;
  expect((await person.call('DELETE', `/desk/records/${kind}/${id}?version=${version}`)).status).toBe(200);
}

/** Adds a source at the desk. `settled` waits for its latest run to end, or to be as `isThere` wants it. */
export async function addSource(person, settings) {
  const { id } = (await person.call('POST', '/desk/sources', { name: 'Remote', ...settings })).body;
  const path = `/desk/sources/${id}`;
  const settled = async (isThere = ({ state }) => state !== 'running') => {
    for (; ; await sleep(40)) {
      const [run] = (await person.call('GET', path)).body.runs;
      if (isThere(run)) return run;
    }
  };
  return { path, settled, run: () => person.call('POST', `${path}/run`).then(() => settled()) };
}

export const response = (content) =>
  `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2030-01-31T12:00:00Z</responseDate>${content}</OAI-PMH>`;

/** Servers on loopback that end with each test. `answer` gives a body, or writes the response itself. */
export function useServers() {
  const servers = [];
  afterEach(() => servers.splice(0).forEach((server) => (server.close(), server.closeAllConnections())));
  return async (answer, host = '127.0.0.1') => {
    const requests = [];
    const server = createServer((request, reply) => {
      const query = Object.fromEntries(new URL(request.url, 'http://host').searchParams);
      requests.push({ ...query, path: request.url.split('?')[0], key: request.headers['x-oai-api-key'] });
      const body = answer(query, reply);
      if (typeof body === 'string') reply.end(body);
    });
    servers.push(server);
    await new Promise((resolve) => server.listen(0, host, resolve));
    const { port } = server.address();
    return { requests, port, url: `http://${host}:${port}/;oai` };
  };
}
