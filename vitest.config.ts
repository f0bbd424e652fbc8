import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const FILES = ['src', 'app', 'test']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => `${root}/${String(path)}`))
  .filter((path) => path.endsWith('.test.ts'))
  .map((path) => path.replaceAll('\\', '/'));

function projectOf(path: string): string {
  if (path.endsWith('.long.test.ts')) return 'long';
  return /\bvi\./.test(readFileSync(path, 'utf8')) ? 'mocks' : 'plain';
}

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
    projects: ['plain', 'mocks', 'long'].map((name) => ({
      test: {
        ...EVERY_TEST,
        name,
        include: FILES.filter((path) => projectOf(path) === name),
        // A new process for each file costs half a second, which most files take in all.
        isolate: name !== 'plain',
      },
    })),
  },
});
