// A part of the page that fails says so, and takes nothing else with it. Each test breaks a function of the browser
// that the part relies on.
import { button, card, expect, follow, settled, slider, test, vector } from './fixtures.ts';

const failures = (scope) => scope.locator('[data-failed]');
const tab = (page, name) => page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name });

/** Makes a method throw, until the returned function is called. */
async function breakMethod(page, owner, method) {
  const repair = await page.evaluateHandle(
    ([name, key]) => {
      const target = globalThis[name].prototype ?? globalThis[name];
      const original = target[key];
      target[key] = () => {
        throw new Error('broken on purpose');
      };
      return () => void (target[key] = original);
    },
    [owner, method],
  );
  return () => repair.evaluate((restore) => restore());
}

test('a plot that fails leaves its card and the view, and comes back with the next change', async ({
  page,
  open,
  guard,
}) => {
  guard.expect(/broken on purpose/);
  await open('m=5&s=2');
  const repair = await breakMethod(page, 'CanvasRenderingContext2D', 'scale');
  await slider(page, 'Size m').fill('4');
  await expect(failures(card(page, 'Points'))).toContainText('failed: broken on purpose');
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await settled(page);
  await repair();
  await slider(page, 'Size m').fill('6');
  await expect(page.getByRole('img', { name: /lattice.*64 points/ })).toBeVisible();
  await expect(failures(page)).toHaveCount(0);
});

test('a figure that fails leaves the rest of its view', async ({ page, open, guard }) => {
  guard.expect(/broken on purpose/);
  await open('view=learn&lesson=3');
  // Numbers are written before their card is, so this breaks whole figures.
  await breakMethod(page, 'Number', 'toExponential');
  for (const [link, survivor] of [
    ['view=explore', page.getByRole('img', { name: /lattice.*points/ })],
    ['view=construction', card(page, 'Why the FFT')],
    ['view=integration', page.getByRole('textbox', { name: 'Integrand' })],
    ['view=paper&table=2', page.getByRole('navigation', { name: 'Tables' })],
    ['view=learn&lesson=8', button(page, 'Check')],
    ['view=paper&table=theory', slider(page, 'Size m')],
  ]) {
    await follow(page, `${link}&m=5`);
    await expect(failures(page).first(), link).toBeVisible();
    await expect(survivor, link).toBeVisible();
  }
});

test('a view that fails while it is taken down does not hold up the next @long', async ({
  page,
  open,
  guard,
}) => {
  guard.expect(/Error: broken on purpose/);
  await open('view=learn&lesson=3&m=4&s=2');
  await breakMethod(page, 'ResizeObserver', 'disconnect');
  await page.getByRole('link', { name: /^Next/ }).click();
  await expect(page.getByRole('slider', { name: 'Interlacing factor' })).toBeVisible();
  await expect(page.locator('.plot .main-svg').first()).toBeVisible();
  await tab(page, 'Explore').click();
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await expect(failures(page)).toHaveCount(0);
});

test('a failure outside every view leaves the header and the view @long', async ({ page, open, guard }) => {
  guard.expect(/broken on purpose/);
  await open('view=integration&m=4&s=2');
  await breakMethod(page, 'globalThis', 'scrollTo');
  await tab(page, 'Explore').click();
  await expect(failures(page)).toHaveCount(1);
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
});

test('a view says that it is loading, and then that it did not arrive; Reload mends it @cold @long', async ({
  page,
  open,
  guard,
}) => {
  guard.expect(/Failed to load resource|dynamically imported/, /Error boundary/);
  await open('m=4&s=2');
  let giveUp;
  const waiting = new Promise((resolve) => (giveUp = resolve));
  await page.route('**/LearnView-*.js', (route) => waiting.then(() => route.abort()));
  await tab(page, 'Learn').click();
  await expect(page.getByText('Loading Learn')).toBeVisible();
  giveUp();
  await expect(failures(page)).toContainText('could not be downloaded');
  await tab(page, 'Explore').click();
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await tab(page, 'Learn').click();
  await page.unroute('**/LearnView-*.js');
  await button(page, 'Reload').click();
  await expect(page.getByRole('article')).toBeVisible();
});

test('a dialog that does not arrive says so where it would have been @cold @long', async ({
  page,
  open,
  guard,
}) => {
  guard.expect(/Failed to load resource|dynamically imported/, /Error boundary/);
  await page.route('**/ImportDialog-*.js', (route) => route.abort());
  await open('m=4&s=2');
  await button(page, 'Import').click();
  await expect(failures(page.getByRole('dialog'))).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(failures(page)).toHaveCount(0);
  await button(page, 'Other export formats').click();
  await expect(button(page, 'Download')).toBeEnabled();
});

test('a plot says that it is busy until it has its axes @cold @long', async ({ page, open }) => {
  let deliver;
  const waiting = new Promise((resolve) => (deliver = resolve));
  await page.route('**/core-*.js', (route) => waiting.then(() => route.continue()));
  await open('m=4&s=2', { waits: false });
  const plot = card(page, 'Error bound').locator('.plot');
  await expect(plot).toHaveAttribute('aria-busy', 'true');
  deliver();
  await settled(page);
  expect(await plot.locator('.xtick').count()).toBeGreaterThan(0);
});

test('without the plotting library, the numbers are still there @cold @long', async ({
  page,
  open,
  guard,
}) => {
  guard.expect(/Failed to load resource|dynamically imported/, /Error boundary/);
  await page.route('**/core-*.js', (route) => route.abort());
  await open('m=4&s=2');
  await expect(failures(card(page, 'Points'))).toContainText('could not be downloaded');
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
});
