import { fileURLToPath } from 'node:url';
import type { UserConfig } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Bundles a Node program with the libs it uses. Packages stay in node_modules. */
export function nodeBuild(entry: string, outDir: string): UserConfig {
  return {
    root,
    logLevel: 'warn',
    publicDir: false,
    resolve: { tsconfigPaths: true },
    build: {
      ssr: entry,
      outDir,
      target: 'node24',
      sourcemap: true,
      rolldownOptions: {
        // Otherwise one import from a layer's index would load the whole layer, and `metroon --help` the whole server.
        treeshake: { moduleSideEffects: [{ test: /[\\/]libs[\\/]server[\\/]/, sideEffects: false }] },
        output: { keepNames: true, chunkFileNames: '[name]-[hash].js' },
      },
    },
  };
}
