import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/tools.js';

export default defineConfig({
  testDir: 'e2e',
  timeout: 300_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  // A test often waits for a frame or a timer, so two cores have room for three.
  workers: 3,
  // The built library is plain JavaScript, which Playwright would compile once more.
  build: { external: ['**/dist/**'] },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    actionTimeout: 30_000,
  },
});
