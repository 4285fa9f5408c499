import { RECORD_KINDS, routeUrl } from '@metroon/model';
import { resolve } from 'node:path';
import ts from 'typescript';
import { ROUTES } from '../access/table';

// The table is types only, so the compiler reads it, together with some calls of the web app's functions.
const MISTAKES = {
  path: `callApi('GET /sessions')`,
  method: `callApi('PUT /session')`,
  'missing parameter': `callApi('DELETE /tokens/:id')`,
  'parameter name': `callApi('DELETE /tokens/:id', { params: { token: 'a' } })`,
  'parameter value': `callApi('GET /desk/records/:kind', { params: { kind: 'fonds' } })`,
  'query name': `callApi('GET /towns', { query: { name: 'Volos' } })`,
  'missing query': `callApi('GET /desk/geocode', {})`,
  'missing body': `callApi('POST /tokens', {})`,
  'body field': `callApi('POST /tokens', { body: { label: 1 } })`,
  'needless body': `callApi('DELETE /session', { body: {} })`,
  answer: `callApi('GET /session').then((session) => session.items)`,
  'call of a download': `callApi('GET /statistics.csv')`,
};
const CALLS = {
  ...MISTAKES,
  right: `callApi('POST /tokens', { body: { label: 'a' } }).then(({ id }) => id)`,
};
const FILE = resolve('apps/web/src/desk/calls.ts');
const SOURCE = [
  ...Object.values(CALLS).map((call) => `${call};`),
  `import { callApi } from './call-api';`,
  `import type { Route } from '@metroon/model';`,
  `export type Listed = Route;`,
].join('\n');

let program;
beforeAll(() => {
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, resolve());
  options.pathsBasePath = resolve();
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (resolve(path) === FILE ? SOURCE : ts.sys.readFile(path));
  program = ts.createProgram([FILE], options, host);
}, 120_000);

it('lists only routes that the server serves', () => {
  // A test in test/access keeps these equal to the routes of the running server's controllers.
  const served = ROUTES.flatMap(({ route }) => [
    route,
    ...RECORD_KINDS.map((kind) => route.replace(':kind', kind)),
  ]);
  const listed = program
    .getTypeChecker()
    .getTypeAtLocation(program.getSourceFile(FILE).statements.at(-1).name);
  const used = listed.types.map(({ value: route }) => {
    const params = Object.fromEntries([...route.matchAll(/:(\w+)/g)].map(([marker, name]) => [name, marker]));
    return `${route.split(' ')[0]} ${decodeURIComponent(routeUrl(route, { params }))}`;
  });
  expect(used.length).toBeGreaterThan(90);
  expect(used.filter((route) => !served.includes(route))).toEqual([]);
});

it('makes a wrong call fail to compile', () => {
  const file = program.getSourceFile(FILE);
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => Object.keys(CALLS)[file.getLineAndCharacterOfPosition(start).line]);
  expect(refused).toEqual(Object.keys(MISTAKES));
});

it('encodes parameters, and lays the query over that of the page', () => {
  expect(routeUrl('GET /session')).toBe('/api/v1/session');
  expect(routeUrl('GET /links/:token', { params: { token: 'a/b?$&:α' } })).toBe(
    '/api/v1/links/a%2Fb%3F%24%26%3A%CE%B1',
  );
  expect(
    routeUrl('GET /institutions', { pageQuery: 'q=why%3F&limit=5', query: { limit: 1, sort: undefined } }),
  ).toBe('/api/v1/institutions?q=why%3F&limit=1');
});
