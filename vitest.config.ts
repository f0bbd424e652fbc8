import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const FILES = ['src', 'app', 'test']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => `${root}/${String(path)}`))
  .filter((path) => path.endsWith('.test.ts'))
  .map((path) => path.replaceAll('\\', '/'));

const hasMocks = (path: string): boolean => /\bvi\./.test(readFileSync(path, 'utf8'));

const EVERY_TEST = {
  setupFiles: ['test/setup.ts'],
  testTimeout: 120_000,
  // A test whose loops all run over nothing fails.
  expect: { requireAssertions: true },
};

export default defineConfig({
  test: {
    globalSetup: ['test/bundle-command.ts'],
    // By default one core is left idle, which on two cores is half.
    maxWorkers: '100%',
    silent: 'passed-only',
    // A new process for each file would cost a quarter of the time, so only a file with mocks gets one.
    projects: [
      {
        test: {
          ...EVERY_TEST,
          name: 'plain',
          include: FILES.filter((path) => !hasMocks(path)),
          isolate: false,
        },
      },
      { test: { ...EVERY_TEST, name: 'mocks', include: FILES.filter(hasMocks) } },
    ],
  },
});
