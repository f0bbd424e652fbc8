// One card at a time: filling the screen, named by a link, or embedded.
import { readFileSync } from 'node:fs';
import { expectNoGraveFinding } from './axe.ts';
import { box, button, card, currentRow, expect, saved, settled, slider, test, vector } from './fixtures.ts';

const enlarge = (page, title) => page.getByRole('button', { name: `Full screen: ${title}` });
const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);
// Plotly replaces its ticks at each redraw, so one is found and measured in a single step.
const tickHeight = (figure) =>
  figure.evaluate((part) => part.querySelector('.xtick text')?.getBoundingClientRect().height ?? 0);

test('a figure fills the screen with larger type, keeps its settings at hand, and comes back', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open('m=5&s=2');
  const figure = card(page, 'Error bound');
  await expect.poll(() => tickHeight(figure)).toBeGreaterThan(0);
  const usualHeight = await tickHeight(figure);
  await enlarge(page, 'Error bound').press('Enter');
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await expect.poll(async () => Math.round((await figure.boundingBox()).width)).toBe(1280);
  await expect.poll(() => tickHeight(figure)).toBeGreaterThan(1.25 * usualHeight);
  await expect(page.getByRole('region')).toHaveCount(1);
  await expect(page.getByRole('navigation')).toHaveCount(0);

  await figure.getByRole('slider', { name: 'm', exact: true }).fill('4');
  await expect(figure).toContainText('At m = 4');
  await button(page, 'Settings').click();
  await box(page, 'Weights').fill('1/(');
  await expect(figure.getByRole('alert')).toBeVisible();
  await box(page, 'Weights').fill('j^-2');
  await settled(page);
  await expectNoGraveFinding(page);
  const svg = String(await saved(page, 'Error bound', 'SVG'));
  expect(Number(/width="(\d+)"/.exec(svg)[1]), 'A file is not magnified').toBeLessThan(960);

  await page.evaluate(() => document.exitFullscreen());
  await expect(vector(page)).toBeVisible();
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await expect(page).not.toHaveURL(/full/);
});

test('a click lands on the point under it in a magnified figure', async ({ page, open }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open('view=projections&m=4&s=2&nets=&point=11&full=projection');
  const ring = await page.locator('.ring').boundingBox();
  await page.evaluate(() => (location.hash = location.hash.replace('point=11', 'point=2')));
  await page.mouse.click(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await expect(page).toHaveURL(/point=11/);
});

test.describe('on a phone with no Fullscreen API @cold @long', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, colorScheme: 'dark' });

  test('a figure fills the window, and Back or Esc returns to the same place', async ({ page, open }) => {
    await page.addInitScript(() => {
      delete Document.prototype.fullscreenEnabled;
      delete Element.prototype.requestFullscreen;
    });
    await open('m=5&s=2');
    await enlarge(page, 'Error bound').scrollIntoViewIfNeeded();
    const top = await page.evaluate(() => scrollY);
    expect(top).toBeGreaterThan(0);
    for (const leave of [() => page.goBack(), () => page.keyboard.press('Escape')]) {
      await enlarge(page, 'Error bound').tap();
      await expect(slider(page, /^d$/)).toBeInViewport();
      await expect
        .poll(() => card(page, 'Error bound').boundingBox())
        .toEqual({ x: 0, y: 0, width: 375, height: 667 });
      await expectNoGraveFinding(page);
      await leave();
      await expect(page.getByRole('navigation')).toBeVisible();
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
    }
  });
});

test('a card’s own link opens on it, and its embed code shows it alone in a frame @cold', async ({
  page,
  context,
  open,
  host,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open('view=projections&m=5&s=3');
  const copy = async (name) => {
    await card(page, 'Heat map').locator('summary').click();
    await button(card(page, 'Heat map'), name).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const code = await copy('Copy embed code');
  await open(new URL(await copy('Copy a link to this')).hash.slice(1));
  await expect(card(page, 'Heat map')).toBeInViewport({ ratio: 0.99 });
  await slider(page, 'Size m').fill('4');
  await expect(page).not.toHaveURL(/card/);

  expect(code).toMatch(/allow="[^"]*clipboard-write/);
  await page.goto(host.notes);
  await page.setContent(code.replace(/http:[^#]*/, host.site));
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('img', { name: /heat map/i })).toBeInViewport({ ratio: 0.99 });
  await expect(frame.getByRole('region')).toHaveCount(1);
  await frame.getByRole('slider', { name: 's', exact: true }).fill('3');
  await expect(frame.getByRole('link')).toHaveAttribute('href', '#view=projections&m=5&s=4&card=heat-map');
});

test('every card that the docs name is there, and a link with another name is told so', async ({
  page,
  open,
}) => {
  const docs = readFileSync('docs/page.md', 'utf8').split('Names of its cards')[1].split('\n\n')[0];
  await open('m=4&s=3');
  for (const view of ['Explore', 'Projections', 'Construction', 'Integration']) {
    await page.evaluate(
      (hash) => (location.hash = hash),
      `view=${view.toLowerCase()}&m=4&s=3&card=<b>${view}`,
    );
    const notice = page.getByText(`<b>${view}`);
    const names = new RegExp(`\\| ${view} .*`).exec(docs)[0].match(/(?<=`)[\w-]+(?=`)/g);
    await expect
      .poll(async () => (await notice.innerText()).match(/[\w-]+/g))
      .toEqual(expect.arrayContaining(names));
  }
});

test('the ready-made links open on their subject, on a projector @long', async ({ page, open }) => {
  const docs = readFileSync('docs/guide/teach.md', 'utf8');
  const follow = (name) => open(new RegExp(`\\[${name}\\]\\([^#]*#([^)]*)`).exec(docs)[1]);
  const tValues = async () => {
    const labels = await card(page, /^Projection/)
      .locator('.plot')
      .evaluateAll((all) => all.map((plot) => plot.ariaLabel));
    return labels.map((label) => Number(/, t = (\d+)/.exec(label)[1]));
  };
  await page.setViewportSize({ width: 1280, height: 720 });
  await follow('Digits');
  await expect(card(page, 'Digits of a point')).toBeInViewport({ ratio: 0.99 });
  await expect(card(page, /^Projection/).locator('.plot')).toBeInViewport({ ratio: 0.99 });
  expect((await tValues())[0], 'The rule is not degenerate').toBeLessThanOrEqual(1);

  await follow('Pairs');
  const [good, poor] = await tValues();
  expect(poor - good).toBeGreaterThan(5);

  await follow('Curse');
  await expect(card(page, 'Points needed')).toBeInViewport({ ratio: 0.99 });
  const [, bound, theorem] = await currentRow(page);
  expect(theorem / bound, 'The two lines stand apart').toBeGreaterThan(10);
});

test('an error figure alone keeps its integrand at hand, and says what is wrong with it @long', async ({
  page,
  open,
}) => {
  await open('view=integration&m=5&s=2&integrand=x[9]&full=estimated-error');
  const figure = card(page, 'Estimated error');
  await expect(figure.getByRole('alert')).toContainText('9');
  await figure.getByLabel('Example').selectOption({ index: 1 });
  await figure.getByLabel('Owen scrambling').check();
  await expect(figure.locator('.plot-label', { hasText: 'Owen scrambling' })).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
