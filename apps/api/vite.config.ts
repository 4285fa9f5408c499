import { nodeBuild } from '../../tools/vite-node-build.ts';

export default nodeBuild('apps/api/src/main.ts', 'dist/api');
