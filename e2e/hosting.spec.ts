// The page works wherever it is put, or says what to do.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { box, button, downloaded, expect, test } from './fixtures.ts';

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
    readFileSync('docs/teaching.md', 'utf8'),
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
