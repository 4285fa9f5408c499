import { readdirSync } from 'node:fs';

const files = readdirSync('test/access/routes').filter((name) => name !== 'route.ts');
const parts = await Promise.all(files.map(async (name) => (await import(`./routes/${name}`)).routes));

/** Every route of the server, with its rule and a request to try. */
export const ROUTES = parts.flatMap(Object.entries).map(([route, entry]) => {
  const [method, pattern] = route.split(' ');
  const [rule, request = () => ({})] = [entry].flat();
  return { route, method, rule, request: async (world) => ({ path: pattern, ...(await request(world)) }) };
});
