import { nodeBuild } from '../../tools/vite-node-build.ts';

export default nodeBuild('libs/places/src/build/build.ts', 'dist/places-build');
