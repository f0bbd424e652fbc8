import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { serveSite } from '../scripts/tools.js';
import { createGuard, watchContext } from './guard.ts';
import { startHost } from './host.ts';
import { follow, followAfresh, startWarmPage } from './warm-page.ts';

export { expect, follow };
export { paperColumn, reference } from '../test/reference.ts';

/**
 * A test runs in a page that is loaded already, which costs a seventh of a new one. `open` follows a link there. Whatever the
 * test stores or leaves on show is gone before the next.
 */
export const test = base.extend({
  /** With @cold in its title, a test is a first visit in a browser of its own: for routes, init scripts and `use`. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  isCold: ({}, provide, { tags }) => provide(tags.includes('@cold')),

  /** The address of `interlace serve`, on a free port. */
  served: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    async ({}, provide) => {
      const { address, stop } = await serveSite();
      await provide(address);
      stop();
    },
    { scope: 'worker' },
  ],

  warm: [
    async ({ browser }, provide) => {
      const warm = await startWarmPage(browser);
      await provide(warm);
      await warm.stop();
    },
    { scope: 'worker' },
  ],

  /** A page with its context, its site's address, and the list of its faults. */
  visit: async ({ isCold, browser, served, warm }, provide) => {
    if (!isCold) return provide(await warm.lend());
    const context = await browser.newContext();
    const faults = await watchContext(context);
    await provide({ context, faults, page: await context.newPage(), site: served });
    await context.close();
  },
  context: ({ visit }, provide) => provide(visit.context),
  page: ({ visit }, provide) => provide(visit.page),
  site: ({ visit }, provide) => provide(visit.site),

  /** Watches every test, whether or not it asks. */
  guard: [
    async ({ visit, isCold, warm }, provide) => {
      const guard = createGuard(visit.context, visit.faults);
      await provide(guard);
      try {
        await guard.finish();
      } finally {
        if (!isCold) await warm.tidy();
      }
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

  /** Opens a link and waits for its results. With `loads`, the page starts anew from it, as it does when it is cold. */
  open: async ({ page, site, isCold }, provide) => {
    await provide(async (link = '', { waits = true, loads = isCold } = {}) => {
      if (loads || !page.url().startsWith(`${site}#`)) {
        await page.goto('about:blank');
        await page.goto(`${site}#${link}`);
      } else await followAfresh(page, link);
      await page.locator('.card:visible').first().waitFor();
      if (waits) await settled(page);
    });
  },
});

/** Runs in the browser. A plot learns its size in one frame and is drawn in the next, so the calm has to last. */
async function waitForCalm(pressesRun) {
  const busy = () => document.querySelector('[aria-busy=true], #root:not(:has(main))');
  const deadline = performance.now() + 280_000;
  for (let calmFrames = 0; calmFrames < 3; calmFrames = busy() ? 0 : calmFrames + 1) {
    if (performance.now() > deadline) throw new Error(`Still busy: ${busy()?.textContent.slice(0, 200)}`);
    if (pressesRun)
      [...document.querySelectorAll('button')].find((one) => one.textContent === 'Run')?.click();
    await new Promise((resolve) => (busy() ? setTimeout(resolve, 30) : requestAnimationFrame(resolve)));
  }
}

export const settled = (page) => page.evaluate(waitForCalm, false);

/** Also agrees to any work that waits for Run: what counts as long depends on the machine. */
export const runAndSettle = (page) => page.evaluate(waitForCalm, true);

/** Every match, of which there has to be one at least, so that a loop over them cannot pass on nothing. */
export async function each(locator) {
  await expect(locator).not.toHaveCount(0);
  return locator.all();
}

export const card = (page, name) => page.getByRole('region', { name });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name });
export const box = (page, name) => page.getByRole('textbox', { name });
export const vector = (page) => page.getByRole('group', { name: 'Generating vector' });

/** The full values of the numbers that are shown in a part of the page. */
export const numbers = (scope) =>
  scope.locator('data').evaluateAll((cells) => cells.map((cell) => Number(cell.value)));

export async function goToExperiments(page) {
  await page.getByRole('link', { name: 'Integration' }).click();
  await page.getByRole('button', { name: 'Experiment with' }).click();
}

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
