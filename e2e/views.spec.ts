import { construct, evaluate, integrate, points, standardNet } from '../dist/lib/index.js';
import {
  box,
  button,
  card,
  downloaded,
  expect,
  expectClose,
  numbers,
  reference,
  saved,
  settled,
  test,
} from './fixtures.ts';

/** Page coordinates of a place in a square plot, whose margins are 50 and 14 across, and 38 and 26 up. */
async function place(plot, across, up) {
  await plot.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await plot.boundingBox();
  return [x + 50 + across * (width - 64), y + height - 38 - up * (height - 64)];
}

const csvRows = (file) =>
  String(file)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

test.describe('Projections', () => {
  test('box counts agree with the t-value, before and after interlacing and scrambling', async ({
    page,
    open,
  }) => {
    await open('view=projections&m=6&s=2&nets=&random=1');
    await page.getByLabel('Before interlacing').check();
    await expect(page.getByRole('img', { name: /64 points, y1 against y2, t = 0/ })).toBeVisible();
    await page.getByLabel('Randomize').selectOption('Owen scrambling');
    await page.getByLabel('Elementary boxes').check();
    await expect(card(page, 'Projection')).toContainText(
      /4 × 4 boxes should hold 4 points. Polynomial lattice components: all are right. Random points: \d+ wrong/,
    );

    await open('view=projections&base=3&m=4&s=3&nets=&x=2&y=3&boxes=1,3');
    const x = points(construct({ base: 3, m: 4, s: 3 }));
    const counts = new Array(81).fill(0);
    for (let n = 0; n < 81; n++)
      counts[Math.floor(3 * x[3 * n + 1] + 1e-9) * 27 + Math.floor(27 * x[3 * n + 2] + 1e-9)]++;
    await expect(card(page, 'Projection')).toContainText(
      `lattice: ${counts.filter((count) => count !== 1).length} wrong`,
    );
  });

  test('pointing shows the digits, and a drag zooms every plot', async ({ page, open }) => {
    await open('view=projections&m=4&s=2');
    const plots = card(page, 'Projection').locator('.plot');
    await page.mouse.move(...(await place(plots.first(), 0.3515625, 0.61328125)));
    await expect(card(page, 'Digits of a point')).toContainText(
      'n = 3 is 0011 in base 2, the polynomial x + 1',
    );
    await expect(page.locator('.digit-total')).toHaveText([
      'x1 = 0.010110100.3515625',
      'x2 = 0.100111010.61328125',
    ]);
    await page.mouse.down();
    await page.mouse.move(...(await place(plots.first(), 0.7, 0.3)), { steps: 5 });
    await page.mouse.up();
    await expect(page).toHaveURL(/zoom=0\.3\d*,0\.[67]\d*,0\.2\d*,0\.6/);
    const ranges = () =>
      plots
        .locator('.js-plotly-plot')
        .evaluateAll((all) => all.map(({ layout }) => String([layout.xaxis.range, layout.yaxis.range])));
    await expect.poll(ranges).toEqual(new Array(2).fill(/zoom=([^&]*)/.exec(page.url())[1]));
    await button(page, 'Show the whole square').click();
    await expect.poll(ranges).toEqual(['0,1,0,1', '0,1,0,1']);
  });

  test("the heat map has each pair's share of B, and a click opens the pair", async ({ page, open }) => {
    await open('view=projections&m=8&s=4');
    await page.getByLabel('Share of').check();
    await settled(page);
    const rule = construct({ m: 8, s: 4 });
    expectClose(
      Number(csvRows(await saved(page, 'Heat map', 'CSV'))[1][4]),
      evaluate(rule, { subsetWeights: '2,4:1/64' }) / rule.bound,
    );
    await page.mouse.click(...(await place(card(page, 'Heat map').locator('.plot'), 0.37, 0.12)));
    await expect(page.getByRole('img', { name: /lattice: 256 points, x2 against x4/ })).toBeVisible();
    await page.mouse.click(...(await place(card(page, 'Grid of pairs').locator('.plot'), 0.1, 0.5)));
    await expect(page.getByRole('img', { name: /lattice: 256 points, x1 against x3/ })).toBeVisible();
  });

  test('a randomization is reproduced from its link, and a million points save as vectors', async ({
    page,
    open,
  }) => {
    await open('view=projections&m=20&s=2&nets=&randomize=linear&seed=42&point=777777');
    const [x, y] = points(construct({ m: 20, s: 2 }), {
      randomize: 'linear',
      seed: 42,
      start: 777_777,
      count: 1,
    });
    await expect(card(page, 'Digits of a point')).toContainText(`(${x.toFixed(8)}, ${y.toFixed(8)})`);
    expect(String(await saved(page, 'Projection', 'SVG'))).toMatch(/^(?![^]*<image)[^]*<path fill="#0072b2"/);
  });
});

test.describe('Construction', () => {
  test("stepping, playing, and the user's own choice", async ({ page, open }) => {
    await open('view=construction&m=4&s=2');
    const slots = page.locator('.slot strong');
    await expect(slots).toHaveText(['1', '10', '·', '·']);
    await button(page, 'Play').click();
    await expect(slots).toHaveText(['1', '10', '8', '12']);
    await expect(button(page, 'Play')).toBeVisible();
    await settled(page);
    const rule = construct({ m: 4, s: 2 });
    const rows = csvRows(await saved(page, 'Every candidate', 'CSV'));
    expect(rows).toHaveLength(15);
    for (const [q, bound] of rows)
      expectClose(Number(bound), evaluate({ ...rule, generatingVector: [1, 10, 8, Number(q)] }));

    await page.getByLabel('Click a dot, or take').fill('1');
    await expect(page.getByRole('img', { name: /y1 against y4, t = 3/ })).toBeVisible();
    await expect(card(page, 'Component 4')).toContainText(
      `${(Number(rows[0][1]) / rule.bound).toPrecision(3)} times`,
    );
    await page.reload();
    await expect(slots).toHaveText(['1', '10', '8', '1']);
    expect(
      JSON.parse(await downloaded(page, () => button(page, 'Export with my choices').click()))
        .generatingVector,
    ).toEqual([1, 10, 8, 1]);
    await button(page, 'Forget my choices').click();
    await expect(slots).toHaveText(['1', '10', '8', '12']);
  });

  test('the matrix follows its slider, and all three searches are timed', async ({ page, open }) => {
    await open('view=construction');
    await card(page, 'Time to search').scrollIntoViewIfNeeded();
    await card(page, 'Why the FFT').getByRole('slider').fill('5');
    await expect(card(page, 'Why the FFT')).toContainText('p = x5 + x2 + 1');
    await expect(card(page, 'Time to search')).toHaveAttribute('aria-busy', 'false', { timeout: 120_000 });
    const [m, ...seconds] = csvRows(await saved(page, 'Time to search', 'CSV'))[0]
      .slice(0, 4)
      .map(Number);
    expect([m, ...seconds.map((time) => time > 0)]).toEqual([7, true, true, true]);
  });
});

test('Integration shows the estimates of the library, and reports a bad formula by its field @long', async ({
  page,
  open,
}) => {
  await open('view=integration&m=8&seed=5');
  await page.getByLabel('Owen scrambling').check();
  await settled(page);
  const row = (name) => numbers(card(page, 'Estimates').getByRole('row', { name }));
  const [n, estimate, rmse, error, slope] = await row('lattice, digital shift');
  expect({ n, estimate, rmse }).toEqual({ n: 256, ...integrate(construct({ m: 8 }), { seed: 5 }) });
  expect(error).toBeCloseTo(Math.abs(estimate - reference('paper-tables.json').integrals[5]), 14);
  expect(slope).toBeLessThan(-1.4);
  expect((await row('Sobol’, Owen'))[2]).toBe(
    integrate(await standardNet('sobol', { m: 8 }), { seed: 5, randomize: 'scramble' }).rmse,
  );
  expect((await row('Monte Carlo'))[4]).toBeCloseTo(-0.5, 1);
  await expect(card(page, 'Estimated error')).toContainText('Rounding floor');

  await box(page, 'Integrand').fill('sqrt(x[1] - 0.5)');
  await expect(box(page, 'Integrand')).toHaveAccessibleDescription(/undefined at x = \(0\.[0-4]/);
  expect((await row('lattice, digital shift'))[1]).toBe(estimate);
  await box(page, 'Integrand').fill('prod(2*x[j])');
  await expect(card(page, 'True error')).toHaveCount(0);
});
