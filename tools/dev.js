// Serves Metroon with hot reload. Vite swaps the web app's modules in the browser, and the API is
// rebuilt and restarted when its code or the locales change.
import { spawn } from 'node:child_process';
import { watch } from 'node:fs';
import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build, createServer } from 'vite';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const vitePort = Number(process.env.VITE_PORT || 5173);
const origin = `http://127.0.0.1:${vitePort}`;

/** Renders pages for the API from the source as it is now. tools/dev-renderer.js is the other end. */
const renderer = {
  name: 'metroon-renderer',
  configureServer(server) {
    server.middlewares.use('/render', async (request, response, next) => {
      try {
        const { renderPage } = await server.ssrLoadModule('/src/app/render.tsx');
        response.end(JSON.stringify(renderPage(await json(request))));
      } catch (error) {
        next(error);
      }
    });
  },
  // The browser has no copy of what only the server renders, so such a change needs a new page.
  hotUpdate({ file, modules, server }) {
    const inBrowser = server.environments.client.moduleGraph.getModulesByFile(file);
    if (this.environment.name === 'ssr' && modules.length > 0 && !inBrowser)
      server.ws.send({ type: 'full-reload' });
  },
};

const vite = await createServer({
  configFile: path('../apps/web/vite.config.ts'),
  appType: 'custom',
  plugins: [renderer],
  server: {
    host: '127.0.0.1',
    port: vitePort,
    strictPort: true,
    origin,
    fs: { allow: ['../apps', '../libs', '../node_modules'].map(path) },
  },
});
await vite.listen();

let api;
let queue = Promise.resolve();

async function stopApi() {
  if (api?.kill()) await once(api, 'exit');
}

function restartApi() {
  queue = queue.then(async () => {
    await stopApi();
    api = spawn(
      process.execPath,
      [
        '--enable-source-maps',
        path('../dist/api/main.js'),
        'serve',
        '--sample-if-empty',
        ...process.argv.slice(2),
      ],
      {
        stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
        env: { ...process.env, METROON_RENDERER: path('dev-renderer.js'), VITE_ORIGIN: origin },
      },
    );
    api.stdout.once('data', () => vite.ws.send({ type: 'full-reload' })).pipe(process.stdout, { end: false });
  });
}

const builds = await build({ configFile: path('../apps/api/vite.config.ts'), build: { watch: {} } });
builds.on('event', ({ code }) => code === 'BUNDLE_END' && restartApi());

let pause;
watch(path('../locales'), { recursive: true }, () => {
  clearTimeout(pause);
  pause = setTimeout(restartApi, 200);
});

for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => queue.then(stopApi).then(() => process.exit()));
