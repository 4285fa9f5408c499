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
      rolldownOptions: { output: { keepNames: true, chunkFileNames: '[name]-[hash].js' } },
    },
  };
}
