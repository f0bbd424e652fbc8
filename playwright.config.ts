import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/tools.js';

export default defineConfig({
  testDir: 'e2e',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  // Each page keeps several cores busy by itself.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    actionTimeout: 30_000,
  },
});
