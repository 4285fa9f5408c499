import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const FRAMEWORKS = ['@nestjs/*', 'fastify', 'react', 'react-*', 'leaflet', 'typeorm', 'pg'];
const WEB_FEATURES = [
  'about',
  'account',
  'authority',
  'council',
  'description',
  'editor',
  'harvest',
  'institution',
  'review',
  'search',
  'upkeep',
  'visit',
];
/** From the bottom up. A layer may import only those before it. */
const LAYERS = ['platform', 'store', 'identity', 'catalogue', 'desk', 'intake', 'exchange', 'pages'];
const SOURCE = ['{apps,libs}/**/src/**/*.{ts,tsx}'];
const TESTS = ['**/*.test.ts', 'test/**'];

export default defineConfig(
  { ignores: ['dist', 'data', '.nx', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: SOURCE,
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          depConstraints: [
            { sourceTag: 'type:app', onlyDependOnLibsWithTags: ['type:lib', 'type:server'] },
            ...LAYERS.map((layer, index) => ({
              sourceTag: `layer:${layer}`,
              onlyDependOnLibsWithTags: [
                'type:lib',
                ...LAYERS.slice(0, index).map((below) => `layer:${below}`),
              ],
            })),
            {
              sourceTag: 'type:lib',
              onlyDependOnLibsWithTags: ['type:lib'],
              bannedExternalImports: FRAMEWORKS,
            },
            { sourceTag: 'runtime:any', onlyDependOnLibsWithTags: ['runtime:any'] },
          ],
        },
      ],
    },
  },
  {
    files: SOURCE,
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    // These read numbered columns within bounds that they keep themselves, millions of times a second.
    files: [
      'libs/search/src/**',
      'libs/server/catalogue/src/search/memory/**',
      'libs/hours/src/schedule/timetable-set.ts',
    ],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['apps/web/src/**'], ...reactHooks.configs.flat.recommended },
  {
    // Features meet only in apps/web/src/app.
    files: ['apps/web/src/**'],
    ignores: ['apps/web/src/app/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [...WEB_FEATURES, 'app'].map((name) => `../${name}/*`) },
      ],
    },
  },
  { files: TESTS, languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
);
