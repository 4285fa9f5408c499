import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { defineConfig, type Manifest, type Plugin } from 'vite';

const root = fileURLToPath(new URL('.', import.meta.url));
const outDir = fileURLToPath(new URL('../../dist/web', import.meta.url));
const ENTRIES = {
  styles: 'src/styles/site.css',
  search: 'src/app/search.client.tsx',
  desk: 'src/app/desk.client.tsx',
  hours: 'src/app/hours.client.ts',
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

/** Writes a Brotli and a gzip copy of each script and style sheet, which the server sends as they are. */
function precompress(): Plugin {
  return {
    name: 'metroon-precompress',
    applyToEnvironment: ({ name }) => name === 'client',
    async writeBundle({ dir }, bundle) {
      const paths = Object.keys(bundle).flatMap((name) => (/\.(js|css)$/.test(name) ? `${dir}/${name}` : []));
      await Promise.all(
        paths.map(async (path) => {
          const content = await readFile(path);
          await writeFile(`${path}.br`, await promisify(brotliCompress)(content));
          await writeFile(`${path}.gz`, await promisify(gzip)(content, { level: 9 }));
        }),
      );
    },
  };
}

function serverTranslation(): Plugin {
  return {
    name: 'metroon-server-translation',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'ssr',
    resolveId: (id) => (id === 'react-i18next' ? `${root}src/app/server-translation.tsx` : undefined),
  };
}

/** Browsers get Zod through no-eval.ts. An import at the top of an entry is too late: the bundler may put the libs' schemas before it. */
function zodWithoutEval(): Plugin {
  const path = `${root}src/app/no-eval.ts`;
  return {
    name: 'metroon-zod-without-eval',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client',
    resolveId: (id, importer) => (id === 'zod' && importer !== path ? path : undefined),
  };
}

export default defineConfig(({ command }) => ({
  root,
  logLevel: 'warn',
  publicDir: false,
  cacheDir: '../../node_modules/.vite',
  plugins: [react(), assets(), precompress(), serverTranslation(), zodWithoutEval()],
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
        // Brotli takes most of this short build, which needs no warning.
        rolldownOptions: { input: Object.values(ENTRIES), checks: { bundlerTimings: false } },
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
