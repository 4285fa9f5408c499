import 'reflect-metadata';
import { DirectoryModule } from './directory.module';
import { ServerModule } from './server.module';

const listed = (part, module) => Reflect.getMetadata(part, module) ?? [];

function providersUnder(root) {
  const modules = new Set([root]);
  for (const module of modules) for (const imported of listed('imports', module)) modules.add(imported);
  return [...modules]
    .flatMap((module) => listed('providers', module))
    .filter((one) => typeof one === 'function');
}

it('provides each class in one module, so that a process has one write lock and one index', () => {
  const providers = providersUnder(ServerModule);
  expect(providers.length).toBeGreaterThan(100);
  expect(providers.filter((one, index) => providers.indexOf(one) !== index)).toEqual([]);
});

it('gives the commands neither job workers nor the search index', () => {
  const background = (root) =>
    providersUnder(root)
      .map(({ name }) => name)
      .filter((name) => ['JobService', 'LiveIndex'].includes(name));
  expect(background(ServerModule)).toHaveLength(2);
  expect(background(DirectoryModule)).toEqual([]);
});
