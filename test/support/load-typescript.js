// Lets Node import the source as the build reads it: with decorators, without file extensions, and by `@metroon/` names.
import { transformSync } from '@swc/core';
import { existsSync, readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';

const JSC = {
  target: 'es2024',
  parser: { syntax: 'typescript', decorators: true },
  transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
};
const ROOT = new URL('../../', import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', ROOT), 'utf8')).compilerOptions;
const isSource = (url = '') => /^file:(?!.*\/node_modules\/).*\.tsx?(\?|$)/.test(url);

function sourceOf(specifier, parent) {
  if (Object.hasOwn(paths, specifier)) return new URL(paths[specifier][0], ROOT);
  if (!specifier.startsWith('.')) return undefined;
  return ['.ts', '.tsx', '/index.ts'].map((ending) => new URL(specifier + ending, parent)).find(existsSync);
}

process.setSourceMapsEnabled(true);
registerHooks({
  resolve(specifier, context, next) {
    const source = isSource(context.parentURL) && sourceOf(specifier, context.parentURL);
    return next(source ? source.href : specifier, context);
  },
  load(url, context, next) {
    if (!isSource(url)) return next(url, context);
    const filename = fileURLToPath(url);
    const jsc = { ...JSC, parser: { ...JSC.parser, tsx: filename.endsWith('x') } };
    const { code } = transformSync(readFileSync(filename, 'utf8'), {
      filename,
      jsc,
      swcrc: false,
      sourceMaps: 'inline',
    });
    return { format: 'module', source: code, shortCircuit: true };
  },
});
