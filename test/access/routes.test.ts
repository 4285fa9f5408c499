import { RequestMethod } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { ROUTES } from './table';
import { makeWorld } from './world';

const directory = useDirectory();
const ALLOWED = {
  public: ['visitor', 'admin', 'registrar', 'foreignRegistrar', 'archivist', 'neighbour'],
  account: ['admin', 'registrar', 'foreignRegistrar', 'archivist', 'neighbour'],
  registrar: ['admin', 'registrar', 'foreignRegistrar'],
  admin: ['admin'],
  edit: ['admin', 'registrar', 'archivist'],
  oversee: ['admin', 'registrar'],
};

let world;
beforeAll(async () => void (world = await makeWorld(directory)));

it('lists every route of the server', () => {
  const paths = (target) => [Reflect.getMetadata('path', target)].flat();
  const served = [...directory.provider(ModulesContainer).values()]
    .flatMap(({ controllers }) => [...controllers.values()])
    .flatMap(({ metatype }) =>
      Object.values(Object.getOwnPropertyDescriptors(metatype.prototype))
        .map(({ value }) => value)
        .filter((handler) => handler && Reflect.hasMetadata('method', handler))
        .flatMap((handler) =>
          paths(handler).map((path) => {
            const whole = `/${paths(metatype)[0]}/${path}`.replace(/\/+/g, '/').replace(/(.)\/$/, '$1');
            return `${RequestMethod[Reflect.getMetadata('method', handler)]} ${whole}`;
          }),
        ),
    );
  expect(ROUTES.map(({ route }) => route).sort()).toEqual(served.sort());
});

it.each(ROUTES)('$route is open to those of its rule alone', async ({ route, method, rule, request }) => {
  const [seen, wanted] = [{}, {}];
  for (const [name, person] of Object.entries(world.people)) {
    await directory.sql('DELETE FROM rate_limit');
    const { path, body, headers, status: expected } = await request({ ...world, person });
    // Signing out must not end the session that the other routes need.
    const call =
      route === 'DELETE /api/v1/session' && person.cookie
        ? (await signUp(directory, 'admin')).call
        : person.call;
    const { status } = await call(method, `/../..${path}`, body, headers);
    seen[name] = status === expected || (status < 400 && !expected) ? 'allowed' : status;
    wanted[name] = ALLOWED[rule].includes(name) ? 'allowed' : name === 'visitor' ? 401 : 403;
  }
  expect(seen).toEqual(wanted);
});
