export default {
  roots: ['apps', 'libs', 'test'],
  testMatch: ['**/*.test.ts'],
  // Jest's own runner loads the whole server anew for each file, into a sandbox in which it runs far slower.
  runner: 'jest-light-runner/child-process',
  transform: {},
  setupFiles: ['./test/support/load-typescript.js'],
  setupFilesAfterEnv: ['./test/support/end-hanging-test.js'],
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  maxWorkers: 2,
};
