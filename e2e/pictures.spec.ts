// The pictures of higher order, and the cubes, against what the library's points say.
import { construct, points, standardNet, write } from '../dist/lib/index.js';
import { button, card, drop, expect, saved, settled, slider, test } from './fixtures.ts';

const digitOf = (x, base, position) => Math.floor(x * base ** position + 1e-7) % base;

/** How many of the points, which have s coordinates, have the digits that the link fixes in the first two. */
function countIn(page, x, s, base) {
  const fixed = /fixed=([^&]*)/
    .exec(page.url())[1]
    .split(',')
    .map((digit) => digit.split(':').map(Number));
  const isInside = (n) =>
    fixed.every(([axis, position, value]) => digitOf(x[n * s + axis - 1], base, position) === value);
  return {
    count: [...Array(x.length / s).keys()].filter(isInside).length,
    share: x.length / s / base ** fixed.length,
  };
}

const verdict = (page, name) => card(page, 'Fair regions').getByRole('status').filter({ hasText: name });

test.describe('Fair regions', () => {
  test('a digit past the m-th is fair only after interlacing, and the finders find unfair regions', async ({
    page,
    open,
  }) => {
    await open('view=projections&m=6&s=2&picture=regions');
    await button(page, 'Digit 7 of x1: free').press('Enter');
    await expect(button(page, 'Digit 7 of x1: 0')).toBeFocused();
    await expect(verdict(page, 'lattice')).toHaveText(/^Fair.* 8 points inside, for a fair share of 8$/);
    await page.getByLabel('Before interlacing').check();
    await expect(verdict(page, 'lattice')).toHaveText(/^Unfair.* 16 points inside/);
    await button(page, 'Digit 7 of y1: 0').click();
    await expect(verdict(page, 'lattice')).toHaveText(/^Unfair.* 0 points inside/);
    await page.getByLabel('After').check();
    await settled(page);

    const x = points(await standardNet('sobol', { m: 6, s: 2 }));
    const shares = [];
    for (const kind of ['Largest', 'Shallowest']) {
      const before = page.url();
      await button(page, `${kind} unfair region of Interlaced Sobol’`).click();
      await expect(page).not.toHaveURL(before);
      const { count, share } = countIn(page, x, 2, 2);
      expect(count).toBe(2 * share);
      await expect(verdict(page, 'Sobol')).toHaveText(new RegExp(`^Unfair.* ${count} points inside`));
      shares.push(share);
    }
    expect(shares[0]).toBeGreaterThanOrEqual(shares[1]);
    const caption = await card(page, 'Fair regions').locator('.caption').innerText();
    expect(caption).toContain(`${/(\d+), and all regions/.exec(caption)[1] - 1} for Interlaced Sobol`);
    expect(String(await saved(page, 'Fair regions', 'SVG'))).toMatch(/^(?![^]*<image)[^]*crispEdges/);
  });

  test('an imported net in another base has its own digits, errors and cube', async ({ page, open }) => {
    const rule = construct({ base: 3, m: 4, s: 3 });
    const x = points(rule);
    await open('m=7&s=3&nets=');
    await drop(page, 'three.json', write(rule).text);
    await expect(page.getByRole('img', { name: /three.json.*81 points/ })).toBeVisible();
    await page.getByRole('link', { name: 'Projections' }).click();
    await page.getByRole('link', { name: 'Fair regions' }).click();
    await page.getByLabel('Base and pair of').selectOption({ index: 1 });
    for (const value of ['free', '0', '1']) await button(page, `Digit 6 of x2: ${value}`).click();
    await expect(page).toHaveURL(/2:6:2/);
    await expect(verdict(page, 'three')).toHaveText(
      new RegExp(` ${countIn(page, x, 3, 3).count} points? inside, for a fair share of 3$`),
    );

    await page.getByRole('link', { name: 'Errors that cancel' }).click();
    await page.evaluate(() => (location.hash += '&shape=0,0,0,100'));
    await expect(page.getByRole('slider', { name: 'handle 4' })).toHaveValue('100');
    await settled(page);
    const [m, error] = String(await saved(page, 'Errors that cancel', 'CSV'))
      .trim()
      .split('\n')
      .at(-1)
      .split(',');
    const mean = x.reduce((sum, value, i) => sum + (i % 3 === 0 ? value ** 3 / 81 : 0), 0);
    expect(m).toBe('4');
    expect(Number(error)).toBeCloseTo(Math.abs(mean - 1 / 4), 13);

    await page.getByRole('link', { name: 'Triples' }).click();
    await expect(
      page.getByRole('img', { name: /three.json.*cube of 81 points in x1, x2, x3, t = \d/ }),
    ).toBeVisible();
  });
});

test('errors lean one way at d = 1, cancel at d = 2, and follow a handle', async ({ page, open }) => {
  await open('view=projections&s=2&d=1&picture=cells');
  const figure = card(page, 'Errors that cancel');
  await expect(figure).toContainText('64 shaded cells of 1,024. No bar points up');
  await slider(page, 'Interlacing factor').fill('2');
  await expect(figure).toContainText(/With 32 up and 32 down, (over )?99\.\d% of their error cancels/);
  await button(page, 'Take only 32 points').click();
  await expect(figure).toContainText('Each bar is one cell');

  const { x, y, width, height } = await slider(page, 'handle 4').boundingBox();
  await page.mouse.move(x + width / 2, y + 14 + 0.05 * (height - 28));
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/shape=10,15,45,(49|50|51)/);
});

test('the t-value of order α stands beside t, and fills the heat map', async ({ page, open }) => {
  // Without interlacing, digit m + 1 is always 0, and these two coordinates have no lighter fault.
  await open('view=projections&m=8&s=2&d=1&alpha=3&net=sobol');
  await expect(page.getByRole('img', { name: /Sobol.*t = 0, of order 3: 16/ })).toBeVisible();
  await page.getByRole('radio', { name: /^t ?3$/ }).check();
  await settled(page);
  expect(String(await saved(page, 'Heat map', 'CSV'))).toMatch(
    /^"t3, .*\nx1,16,16,8,2,3,1,j\^-2\nx2,16,16,8,2,3,1,j\^-2\n$/,
  );
});

test.describe('Cubes', () => {
  const picture = (page) =>
    page
      .locator('.turntable canvas')
      .first()
      .evaluate((canvas) => canvas.toDataURL());

  test('turn by drag and by keys, come back from their link, and save as vectors', async ({ page, open }) => {
    await open('view=projections&m=8&picture=cube');
    const first = await picture(page);
    const { x, y } = await page.locator('.turntable').boundingBox();
    await page.mouse.move(x + 200, y + 200);
    await page.mouse.down();
    await page.mouse.move(x + 240, y + 220, { steps: 2 });
    await expect.poll(() => picture(page)).not.toBe(first);
    await page.mouse.up();
    await expect(page).toHaveURL(/turn=10,30/);
    for (const key of ['ArrowLeft', 'ArrowUp', 'Shift+ArrowUp']) await page.keyboard.press(key);
    await expect(page).toHaveURL(/turn=15,24/);
    await page.evaluate(() => (location.hash = location.hash.replace('15,24', '30,20')));
    await expect.poll(() => picture(page)).toBe(first);
    expect(String(await saved(page, 'Three dimensions', 'SVG'))).toMatch(
      /^(?![^]*<image)[^]*<path fill="#0072b2"/,
    );
  });

  test('the most hidden triple has the t-value that counting gives, and a cube needs three coordinates', async ({
    page,
    open,
  }) => {
    await open('view=projections&m=8&s=8&d=1&picture=cube');
    await button(page, 'Sobol’').click();
    await expect(page).toHaveURL(/z=/);
    await settled(page);
    const triple = ['x', 'y', 'z'].map((key) => new URLSearchParams(page.url()).get(key) - 1);
    const x = points(await standardNet('sobol', { m: 8, s: 8, d: 1 }));
    const isFair = (shape, t) => {
      const counts = {};
      for (let n = 0; n < 256; n++) {
        const box = String(triple.map((j, k) => Math.floor(x[8 * n + j] * 2 ** shape[k])));
        counts[box] = (counts[box] ?? 0) + 1;
      }
      return Object.values(counts).every((count) => count === 2 ** t);
    };
    const shapes = (total) =>
      Array.from({ length: 81 }, (_, i) => [i % 9, Math.floor(i / 9)])
        .filter(([a, b]) => a + b <= total)
        .map(([a, b]) => [a, b, total - a - b]);
    const t = [...Array(9).keys()].find((own) => shapes(8 - own).every((shape) => isFair(shape, own)));
    await expect(card(page, 'Three dimensions')).toContainText(`Sobol’ has t = ${t}, though none`);

    await open('view=projections&s=2&picture=cube');
    await button(page, 'Take three dimensions').click();
    await expect(page.getByRole('img', { name: /a cube of 1,024 points/ })).toHaveCount(2);
  });
});

test.describe('on a phone @cold', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  async function swipe(page, [x, y], [right, down]) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [{ x, y }]);
    for (let i = 1; i <= 5; i++)
      await touch('touchMove', [{ x: x + (right * i) / 5, y: y + (down * i) / 5 }]);
    await touch('touchEnd', []);
  }

  test('a finger turns the cubes sideways, and scrolls the page upright', async ({ page, open }) => {
    await open('view=projections&m=8&picture=cube');
    await page.evaluate(() => scrollTo(0, 300));
    const { y } = await page.locator('.turntable').boundingBox();
    await swipe(page, [100, y + 100], [100, 20]);
    await expect(page).toHaveURL(/turn=-20,30/);
    await swipe(page, [100, y + 150], [0, -150]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(350);
    await expect(page).toHaveURL(/turn=-20,30/);
  });

  test('a finger reshapes f', async ({ page, open }) => {
    await open('view=learn&lesson=4');
    const handle = slider(page, 'handle 3');
    await handle.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await handle.boundingBox();
    await swipe(page, [x + width / 2, y + 14 + 0.55 * (height - 28)], [0, -0.4 * (height - 28)]);
    await expect(page).toHaveURL(/shape=10,15,8\d,95/);
  });
});
