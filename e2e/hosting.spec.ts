// The page works wherever it is put, or says what to do.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  box,
  button,
  currentRow,
  downloaded,
  drop,
  expect,
  expectClose,
  paperColumn,
  settled,
  test,
  vector,
} from './fixtures.ts';
import { interceptLdData, pinStandIn, STAND_IN } from './ld-data.ts';

test.use({ isCold: true });

/** The browser's own complaints about files that it will not load. */
const REFUSED = /CORS policy|Failed to load resource/;

test('opened as a file, built or not, it says how to start it', async ({ page, guard }) => {
  guard.expect(REFUSED);
  for (const path of ['dist/site/index.html', 'index.html']) {
    await page.goto(pathToFileURL(path).href);
    await expect(page.getByRole('alert')).toContainText(/cannot run from a file.*npm start/);
  }
});

test('in a sandboxed frame it names the permissions that it needs, and they suffice', async ({
  page,
  host,
  guard,
}) => {
  guard.expect(REFUSED);
  const frame = page.frameLocator('iframe');
  host.state.frame = 'sandbox="allow-scripts"';
  // With the second headers, which some hosts send, the scripts do load, but no worker could.
  for (const headers of [{}, { 'Access-Control-Allow-Origin': '*' }]) {
    host.state.headers = headers;
    await page.goto(host.notes);
    await expect(frame.getByRole('alert')).toContainText(
      'Add allow-same-origin, allow-forms and allow-downloads',
    );
    await expect(frame.getByRole('main')).toHaveCount(0);
  }
  host.state.frame = 'sandbox="allow-scripts allow-same-origin allow-forms allow-downloads"';
  await page.goto(host.notes);
  await box(frame, 'Your answer').fill('7/16');
  await button(frame, 'Check').click();
  await expect(frame.locator('.quiz')).toContainText('Right.');
  await frame.locator('summary').first().click();
  expect(String(await downloaded(page, () => button(frame, 'SVG').click()))).toMatch(/^<svg/);
});

test('too old a browser is told the versions that the docs state', async ({ page, site }) => {
  await page.addInitScript(() => delete String.prototype.toWellFormed);
  await page.goto(site);
  const [versions] = /Chrome or Edge \d+, Firefox \d+, Safari \d+\.\d/.exec(
    readFileSync('docs/hosting.md', 'utf8'),
  );
  await expect(page.getByRole('alert')).toContainText(`too old for Interlace. Use ${versions}`);
  await expect(page.getByRole('main')).toHaveCount(0);
});

for (const [how, answer, fault] of [
  ['does not arrive', (route) => route.abort(), REFUSED],
  [
    'cannot be parsed',
    (route) => route.fulfill({ contentType: 'text/javascript', body: '(]' }),
    /Script error/,
  ],
]) {
  test(`when its script ${how}, it says so`, async ({ page, site, guard }) => {
    guard.expect(fault);
    await page.route('**/assets/index-*.js', answer);
    await page.goto(site);
    await expect(page.getByRole('alert')).toContainText('could not start');
  });
}

test.describe('on a host without HTTPS', () => {
  const ORIGIN = 'http://course.test';
  const { exact } = paperColumn({ table: 3, net: 'sobol', s: 2 });

  test.beforeEach(async ({ page, context }) => {
    // The name is never looked up: the built files answer for it. A fetch could outlive its test, and fail the next.
    await context.route(`${ORIGIN}/**`, (route) => {
      const name = new URL(route.request().url()).pathname.slice(1) || 'index.html';
      return route.fulfill({ path: `dist/site/${name}` });
    });
    await pinStandIn(page);
    await page.goto(`${ORIGIN}/#s=2&nets=niederreiter-xing`);
    expect(await page.evaluate(() => [crypto.subtle, navigator.clipboard, navigator.locks])).toEqual(
      new Array(3).fill(undefined),
    );
    await expect(vector(page)).toBeVisible();
  });

  for (const [how, supply] of [
    ['dropped', (page) => drop(page, 'a.txt', STAND_IN)],
    ['downloaded', (page) => button(page, 'Download').click()],
  ]) {
    test(`a Niederreiter-Xing file is recognised when it is ${how} @long`, async ({ page }) => {
      await interceptLdData(page, () => STAND_IN);
      await supply(page);
      await expect(page.getByRole('img', { name: /Niederreiter-Xing.*1,024 points/ })).toBeVisible();
      await settled(page);
      expectClose((await currentRow(page))[4], exact[6]);
    });
  }

  test('the link is copied, and the rule is exported', async ({ page }) => {
    expect(JSON.parse(await downloaded(page, () => button(page, 'Export JSON').click())).s).toBe(2);
    await button(page, 'Copy link').click();
    await button(page, 'Import').click();
    await box(page, 'Or paste its text').press('ControlOrMeta+v');
    await expect(box(page, 'Or paste its text')).toHaveValue(
      `${ORIGIN}/#view=explore&s=2&nets=niederreiter-xing`,
    );
  });
});

test.describe('a new version during a first visit @long', () => {
  test.use({ serviceWorkers: 'allow' });

  test('is taken by Reload, also in a second tab', async ({ page, context, host }) => {
    const tabs = [page, await context.newPage()];
    await Promise.all(tabs.map((tab) => tab.goto(`${host.site}#m=4&s=2`)));
    for (const tab of tabs)
      await tab.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    host.state.version = 'two';
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    for (const tab of tabs) await expect(button(tab, 'Reload')).toBeVisible();
    for (const tab of tabs) {
      await button(tab, 'Reload').click();
      await expect(tab.locator('body')).toHaveAttribute('data-version', 'two');
      await expect(vector(tab)).toHaveText('1, 10, 8, 12');
    }
  });
});
