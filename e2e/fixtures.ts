import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { serveSite } from '../scripts/tools.js';
import { startGuard } from './guard.ts';
import { startHost } from './host.ts';

export { expect };
export { paperColumn, reference } from '../test/reference.ts';

export const test = base.extend({
  /** The address of `interlace serve`, on a free port. */
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const { address, stop } = await serveSite();
      await provide(address);
      stop();
    },
    { scope: 'worker' },
  ],

  /** Watches every test, whether or not it asks. */
  guard: [
    async ({ context }, provide) => {
      const guard = await startGuard(context);
      await provide(guard);
      await guard.finish();
    },
    { auto: true },
  ],

  /** The site on a plain static host, under a sub-path. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  host: async ({}, provide) => {
    const host = await startHost();
    await provide(host);
    host.stop();
  },

  /** Opens a link and waits for its results. */
  open: async ({ page, site }, provide) => {
    await provide(async (hash = '', { waits = true } = {}) => {
      await page.goto('about:blank');
      await page.goto(`${site}#${hash}`);
      await page.locator('.card:visible').first().waitFor();
      if (waits) await settled(page);
    });
  },
});

export const settled = (page) =>
  expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 120_000 });

/** Also agrees to any work that waits for Run: what counts as long depends on the machine. */
export const runAndSettle = (page) =>
  expect(async () => {
    if (await button(page, 'Run').isVisible()) await button(page, 'Run').click();
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 500 });
  }).toPass({ intervals: [0], timeout: 120_000 });

export const card = (page, name) => page.getByRole('region', { name });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name });
export const box = (page, name) => page.getByRole('textbox', { name });
export const vector = (page) => page.getByRole('group', { name: 'Generating vector' });

/** The full values of the numbers that are shown in a part of the page. */
export const numbers = (scope) =>
  scope.locator('data').evaluateAll((cells) => cells.map((cell) => Number(cell.value)));

export const currentRow = (page) => numbers(page.locator('tr[aria-current]'));

export function expectClose(actual, expected) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(1e-11);
}

export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  // Chromium drops the eleventh download within a second, which a test on a fast machine can reach.
  await page.waitForTimeout(110);
  return readFileSync(await download.path());
}

export async function saved(page, title, format) {
  await card(page, title).locator('.menu summary').click();
  return downloaded(page, () => button(card(page, title), format).click());
}

export async function drop(page, name, bytes) {
  await page.evaluate(
    ([fileName, data]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(data)], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...Buffer.from(bytes)]],
  );
}
