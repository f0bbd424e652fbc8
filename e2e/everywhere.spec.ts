import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expectNoGraveFinding } from './axe.ts';
import { button, downloaded, expect, settled, test, vector } from './fixtures.ts';

/** The pages that most visits see, with as many of their controls as can be on show at once. */
const MAIN_PAGES = [
  'view=explore&m=6&s=3&d=3&moduli=2',
  'view=projections&boxes=3,3&zoom=0,0.5,0,0.5&randomize=shift',
  'view=integration&m=7&s=3&tolerance=1e-9&fit=1&replications=8',
  'view=learn&lesson=4',
];

const OTHER_PAGES = [
  'view=construction&step=4&picks=2:3',
  'view=paper&table=2',
  'view=projections&picture=regions&fixed=1:2:0,1:1:1,2:30:1',
  'view=projections&picture=cube',
  'view=projections&picture=cells',
  'view=integration&m=6&randomizations=shift,linear',
  'view=integration&experiments=0&integrand=x[1]<0.3&tolerance=1e-9&evaluations=1000',
  'view=explore&m=7&s=3&alpha=3&embedded=5&measure=both',
  'view=explore&m=6&s=2&pins=lattice,lattice~d:1,sobol~d:1,lattice~d:0',
  'view=integration&m=6&card=true-error&embed=1',
  'view=paper',
  'view=paper&table=theory',
  ...[1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14].map((lesson) => `view=learn&lesson=${lesson}`),
];

async function expectAccessible(page) {
  await expectNoGraveFinding(page);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    page.url(),
  ).toBeLessThanOrEqual(0);
}

for (const [colorScheme, width, tag] of [
  ['light', 1366, ''],
  ['dark', 375, '@long'],
]) {
  test.describe(`${colorScheme}, ${width} px: axe passes, and nothing scrolls sideways ${tag}`, () => {
    test.beforeEach(async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 768 });
    });

    for (const link of [...MAIN_PAGES, ...OTHER_PAGES]) {
      test(`#${link} ${MAIN_PAGES.includes(link) ? '' : '@long'}`, async ({ page, open }) => {
        await open(link);
        await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
        await expectAccessible(page);
      });
    }

    test('the dialogs', async ({ page, open }) => {
      await open('m=4&s=2');
      for (const name of ['Import', 'Other export formats']) {
        await button(page, name).click();
        await expect(page.getByRole('dialog')).toBeVisible();
        await expectAccessible(page);
        await page.keyboard.press('Escape');
      }
    });
  });
}

test('the theme is kept, and the link can be copied @cold @long', async ({ page, context, open }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open('weights=1/(1+j)');
  await button(page, 'Use the dark theme').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(15, 19, 26)');
  await button(page, 'Copy link').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /#view=explore&weights=1%2F%281%2Bj%29$/,
  );
});

test('the keyboard alone changes a setting, saves a table, exports, and changes the view @long', async ({
  page,
  open,
}) => {
  await open('m=5&s=2', { loads: true });
  const tabTo = async (target, key = 'Tab') => {
    for (let i = 0; i < 60 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await page.keyboard.press(key);
    await expect(target).toBeFocused();
  };
  await tabTo(page.getByRole('slider', { name: 'Size m' }));
  await page.keyboard.press('ArrowLeft');
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await tabTo(page.getByLabel('Save: The rule'));
  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key);
  expect(String(await downloaded(page, () => page.keyboard.press('Enter')))).toContain('2,1,10,x^3 + x');
  await tabTo(button(page, 'Export JSON'), 'Shift+Tab');
  expect(JSON.parse(await downloaded(page, () => page.keyboard.press('Enter'))).modulus).toBe(19);
  await tabTo(page.getByRole('link', { name: 'Projections' }), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await tabTo(button(page, 'Zoom in'));
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/view=projections.*zoom=0,0.5,0,0.5/);
});

test('the first screen needs at most 600 kB of gzipped script, and no other view @cold', async ({
  context,
  open,
}) => {
  const scripts = new Set();
  context.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname),
  );
  await open();
  const bytes = [...scripts].reduce(
    (sum, path) => sum + gzipSync(readFileSync(`dist/site${path}`)).length,
    0,
  );
  console.log(`The first screen loads ${Math.round(bytes / 1000)} kB of gzipped script.`);
  expect(String([...scripts])).toMatch(/^(?=.*core-)(?=.*worker-)(?!.*(View|Linked|Cube|4096|21201))/);
  expect(bytes).toBeLessThanOrEqual(600_000);
});

test('a lesson works alone in an iframe @cold', async ({ page, host }) => {
  await page.goto(host.notes);
  const frame = page.frameLocator('iframe');
  await frame.getByRole('slider', { name: 'Point n' }).fill('2');
  await expect(frame.locator('.digit-value').last()).toHaveText('0.4375');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
});

test.describe('with its service worker @cold', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the site works under a sub-path, takes a new version when asked, and then works with no server', async ({
    page,
    host,
  }) => {
    await page.goto(`${host.site}#m=4&s=2`);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

    host.state.version = 'two';
    await page.reload();
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect(page.getByText('A new version of Interlace is ready')).toBeVisible();
    await expect(page.locator('body')).toHaveAttribute('data-version', 'one');
    await button(page, 'Reload').click();
    await expect(page.locator('body')).toHaveAttribute('data-version', 'two');

    host.stop();
    await page.reload();
    await expect(vector(page)).toHaveText('1, 10, 8, 12');
    await page.getByRole('textbox', { name: 'Dimension' }).fill('3000');
    await settled(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await page.getByRole('link', { name: 'Learn' }).click();
    await expect(page.getByRole('img', { name: /Random points: 256 points/ })).toBeVisible();
    await page.evaluate(() => (location.hash = 'view=projections&m=6'));
    for (const name of ['Triples', 'Fair regions', 'Errors that cancel']) {
      await page.getByRole('link', { name }).click();
      await expect(
        page
          .getByRole('region', { name: name.replace('Triples', 'Three') })
          .getByRole('img')
          .first(),
      ).toBeVisible();
    }
  });
});
