import { construct, evaluate, integrate, standardNet, write } from '../dist/lib/index.js';
import {
  box,
  button,
  card,
  currentRow,
  drop,
  expect,
  expectClose,
  goToExperiments,
  numbers,
  saved,
  settled,
  slider,
  test,
} from './fixtures.ts';

const chips = (page) => page.getByRole('list', { name: 'Nets' }).locator('.chip');
const errorOf = (net, space = {}) => evaluate(net, { criterion: 'worst-case', ...space });

/** The values in the table's row for the chosen m, which are computed to about this accuracy. */
async function expectInRow(page, values) {
  await settled(page);
  const row = await currentRow(page);
  for (const value of values)
    expect(
      row.some((shown) => Math.abs(shown / value - 1) < 1e-10),
      `${value} in ${row}`,
    ).toBe(true);
}

const expectRisingD = (figure) =>
  expect(figure.locator('.plot')).toContainText([1, 2, 3].map((d) => new RegExp(`d\\s=\\s${d}\\)`)));

test('cubes stand in the order of their d, and a rival keeps its place', async ({ page, open }) => {
  await open('view=projections&picture=cube&m=5&s=3&d=3&pins=lattice~d:2,lattice~d:1');
  await expectRisingD(card(page, 'Three dimensions'));
  await expect(card(page, 'Three dimensions').locator('.plot').last()).toContainText('Sobol');
});

test('one click sets d = 1, 2 and 3 side by side, in every view that compares nets', async ({
  page,
  open,
}) => {
  const rules = [1, 2, 3].map((d) => construct({ m: 6, s: 2, alpha: 3, d, criterion: 'worst-case' }));
  await open('m=6&weights=1');
  await page.getByRole('button', { name: /^Pin d/ }).click();
  await expect(chips(page)).toHaveText([
    /^Lattice \(d\s=\s1\)$/,
    /^Lattice \(d\s=\s2\)$/,
    /^Lattice \(d\s=\s3\)$/,
  ]);
  await expectInRow(
    page,
    rules.map(({ bound }) => bound),
  );
  const figure = card(page, 'Worst-case error');
  await expect(figure.locator('.plot-label', { hasText: 'Lattice' })).toHaveText([/1\)/, /2\)/, /3\)/]);
  const slopes = (await figure.locator('.caption').innerText()).match(/(?<=N−)[\d.]+/g);
  expect(
    slopes.map((slope) => Math.round(slope / 2)),
    'The orders',
  ).toEqual([1, 2, 3]);
  await expectRisingD(card(page, 'Points'));

  await page.getByRole('radio', { name: 'B', exact: true }).check();
  await expectInRow(
    page,
    rules.map((rule) => evaluate(rule, { criterion: 'sobolev' })),
  );
  await expect(card(page, 'Error bound').getByText('not comparable')).toHaveCount(2);
  await expect(card(page, 'Comparison by').getByRole('columnheader', { name: 'Ratio' })).toHaveCount(0);

  await page.getByRole('link', { name: 'Projections' }).click();
  await expectRisingD(card(page, 'Projection'));
  await page.getByRole('link', { name: 'Fair regions' }).click();
  await expectRisingD(card(page, 'Fair regions'));
  await goToExperiments(page);
  const integrand = 'exp(x[1]*x[2])';
  await box(page, 'Integrand').fill(integrand);
  const estimates = rules.map((rule) => integrate(rule, { integrand }).estimate);
  await expect.poll(() => numbers(card(page, 'Estimates'))).toEqual(expect.arrayContaining(estimates));
  await page.getByRole('button', { name: /^Pin d/ }).click();
  await expect(page).not.toHaveURL(/pins|nets/);
});

test('a pin keeps its settings, follows the sizes, is judged in the present space, and is in the link', async ({
  page,
  open,
}) => {
  await open('m=6&s=3&weights=1,%200.01,%201,%201&order-weights=k!&nets=');
  await button(page, 'Pin Interlaced polynomial lattice').press('Enter');
  await expect(chips(page)).toHaveCount(1);
  await box(page, /^Weights/).fill('0.5^j');
  await slider(page, 'Size m').fill('7');
  await box(page, 'Dimension').fill('4');
  await page.reload();
  await expect(chips(page)).toHaveText([
    'Interlaced lattice (weights 0.5^j)',
    'Interlaced lattice (weights 1, 0.01, 1, 1)',
  ]);
  const pinned = construct({ m: 7, s: 4, weights: '1, 0.01, 1, 1', orderWeights: 'k!' });
  await expectInRow(page, [evaluate(pinned, { weights: '0.5^j' })]);

  await box(page, 'Dimension').fill('5');
  await expect(page.getByText(/The pin .* cannot be shown\. .*\b5\b/)).toBeVisible();
  await box(page, 'Dimension').fill('4');
  await chips(page).last().getByRole('button', { pressed: true }).click();
  await expect(chips(page)).toHaveText(['Interlaced polynomial lattice']);
});

test('beside a pinned lattice, a caption says which lattice it means @long', async ({ page, open }) => {
  for (const view of ['explore', 'explore&measure=both', 'projections']) {
    await open(`view=${view}&m=7&s=2&nets=&pins=lattice~weights:1`);
    const captions = (await page.locator('.caption').allInnerTexts()).join(' ');
    expect(captions).toContain('(weights j^-2)');
    expect(captions).not.toMatch(/the lattice/i);
  }
});

test('plain and interlaced Sobol’ stand side by side', async ({ page, open }) => {
  await open('m=6&s=2&d=1');
  await button(page, 'Pin Sobol’').click();
  await slider(page, 'Interlacing factor').fill('2');
  await expect(chips(page)).toHaveText([
    /lattice$/,
    /^Sobol’ \(d\s=\s1\)$/,
    /^Interlaced Sobol’ \(d\s=\s2\)$/,
  ]);
  const nets = await Promise.all([1, 2].map((d) => standardNet('sobol', { m: 6, s: 2, d })));
  await expectInRow(
    page,
    nets.map((net) => errorOf(net)),
  );
});

test('a pin keeps a modulus, an embedded rule’s levels, and another base @long', async ({ page, open }) => {
  await open('m=4&s=2&nets=&pins=lattice~modulus:25~m:4,lattice~embedded:3~m:6,lattice~base:3');
  const embedded = construct({ m: 6, s: 2, embedded: 3 });
  await expectInRow(page, [construct({ m: 4, s: 2, modulus: 25 }).bound, evaluate(embedded, { m: 4 })]);
  const ternary = card(page, 'Comparison by')
    .getByRole('row')
    .filter({ hasText: /^6\.34/ });
  const [, count, bound, ...rest] = await numbers(ternary);
  expect([count, rest], 'Another base has rows of its own, with their true N').toEqual([81, []]);
  expectClose(bound, construct({ base: 3, m: 4, s: 2 }).bound);
  await expect(card(page, 'Comparison by').getByRole('columnheader', { name: 'Ratio' })).toHaveCount(2);
});

test('an import is pinned with its interlacing, and its name stays text @long', async ({ page, open }) => {
  const name = '<b>$x_$.txt';
  await open('m=5&s=2&nets=');
  await drop(page, name, write(await standardNet('sobol', { m: 8, s: 4, d: 1 }), 'dnet').text);
  await chips(page).filter({ hasText: name }).getByRole('button', { name: /^Pin/ }).click();
  await page.getByLabel('Interlace by').selectOption('2');
  await expect(chips(page).filter({ hasText: name })).toHaveText([/\(d\s=\s1\)$/, /\(interlaced\)$/]);
  const nets = await Promise.all([1, 2].map((d) => standardNet('sobol', { m: 5, s: 2, d })));
  await expectInRow(
    page,
    nets.map((net) => errorOf(net)),
  );
  expect(String(await saved(page, 'Worst-case error', 'SVG'))).not.toContain('<b>');
});

test('each bad pin is said, and the good ones are shown', async ({ page, open }) => {
  await open(
    'm=5&s=2&nets=&pins=lattice~d:99,<i>$x$,sobol~d:1,lattice~weights:1/(,file-0123,lattice~d:02,korobov',
  );
  await expect(page.getByText('cannot be shown')).toHaveText([
    /d must be .*8/,
    /no net .<i>\$x\$/,
    /Weights/,
    /import it here too/,
    /room for 6 pins/,
  ]);
  await expect(chips(page)).toHaveText([/lattice$/, /^Sobol’/]);
  await expect(chips(page).getByRole('button', { pressed: true })).toHaveCount(2);
  await button(page, 'Unpin it').first().click();
  await expect(chips(page)).toHaveCount(3);
});
