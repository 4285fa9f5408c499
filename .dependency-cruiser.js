// ESLint holds the order of the libraries. This holds the order of the folders inside each.
export default {
  forbidden: [
    {
      name: 'no-circle-between-folders',
      comment: 'Move what both folders need into one of them, or into a third below both.',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(apps|libs)/.*/src/',
    exclude: '\\.test\\.ts$',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
