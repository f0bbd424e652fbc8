import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,app,test}/**/*.test.ts'],
    globalSetup: ['test/bundle-command.ts'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 120_000,
    // A test whose loops all run over nothing fails.
    expect: { requireAssertions: true },
    // By default one core is left idle, which on two cores is half.
    maxWorkers: '100%',
  },
});
