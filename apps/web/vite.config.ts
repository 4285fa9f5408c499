import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Manifest, type Plugin } from 'vite';

const root = fileURLToPath(new URL('.', import.meta.url));
const outDir = fileURLToPath(new URL('../../dist/web', import.meta.url));
const ENTRIES = {
  styles: 'src/styles/site.css',
  search: 'src/app/search.client.tsx',
  desk: 'src/app/desk.client.tsx',
  record: 'src/app/record.client.ts',
};
const ASSETS_MODULE = 'virtual:assets';

/** Tells the server's renderer where the browser finds each entry: in the build, or on Vite's own server. */
function assets(): Plugin {
  return {
    name: 'metroon-assets',
    resolveId: (id) => (id === ASSETS_MODULE ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${ASSETS_MODULE}`) return undefined;
      const devOrigin = this.environment.config.server.origin;
      const built = (source: string): string => {
        const manifest = JSON.parse(readFileSync(`${outDir}/client/.vite/manifest.json`, 'utf8')) as Manifest;
        return `/${manifest[source]?.file}`;
      };
      const addresses = Object.entries(ENTRIES).map(([name, source]) => [
        name,
        devOrigin ? `${devOrigin}/${source}` : built(source),
      ]);
      return `export default ${JSON.stringify({ ...Object.fromEntries(addresses), devOrigin })}`;
    },
  };
}

export default defineConfig(({ command }) => ({
  root,
  logLevel: 'warn',
  publicDir: false,
  cacheDir: '../../node_modules/.vite',
  plugins: [react(), assets()],
  resolve: { tsconfigPaths: true },
  build: {
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // The libs' schemas run code as they load. Unless they are used, they must not bring Zod to the browser.
    rolldownOptions: { treeshake: { moduleSideEffects: (id) => !/[\\/]libs[\\/]\w+[\\/]src[\\/]/.test(id) } },
  },
  environments: {
    client: {
      build: {
        outDir: `${outDir}/client`,
        manifest: true,
        rolldownOptions: { input: Object.values(ENTRIES) },
      },
    },
    ssr: {
      // Bundled with React's production build, which a server then uses whatever its NODE_ENV.
      ...(command === 'build' && {
        resolve: { noExternal: true },
        define: { 'process.env.NODE_ENV': '"production"' },
      }),
      build: { outDir: `${outDir}/server`, rolldownOptions: { input: 'src/app/render.tsx' } },
    },
  },
}));
