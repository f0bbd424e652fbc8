// An imported net is taken for what it is, and for no more.
import { construct, evaluate, points, read, standardNet, write } from '../dist/lib/index.js';
import {
  button,
  card,
  currentRow,
  downloaded,
  drop,
  expect,
  goToExperiments,
  settled,
  test,
} from './fixtures.ts';

/** A file as another tool would write it, with no comments of ours to state weights or interlacing. */
const foreign = (net) => `# dnet\n${write(net, 'dnet').text.replace(/^#.*\n/gm, '')}`;

const paramsOf = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

async function importFile(page, name, text) {
  await drop(page, name, text);
  await expect(card(page, 'Imported nets')).toContainText(name);
  await settled(page);
}

test.describe('“Use its settings”', () => {
  const OWN = 'm=6&s=4&alpha=3&weights=0.5%5Ej&order-weights=k!&moduli=2&modulus=73';
  const adopt = (page) => button(card(page, 'Imported nets'), 'Use its settings').click();

  test('leaves alone what the file does not state @long', async ({ page, open }) => {
    await open(OWN);
    await importFile(page, 'plain.txt', foreign(await standardNet('sobol', { m: 8, s: 3, d: 1 })));
    const before = paramsOf(page);
    await adopt(page);
    await expect.poll(() => paramsOf(page)).toEqual({ ...before, base: '2', s: '3', d: '1' });
  });

  test("takes the file's weights whole, and drops a modulus of another degree", async ({ page, open }) => {
    await open(OWN);
    await importFile(page, 'rule.json', write(construct({ m: 7, s: 2, weights: '1/j' })).text);
    await adopt(page);
    await expect
      .poll(() => paramsOf(page))
      .toMatchObject({ m: '7', s: '2', alpha: '2', weights: '1/j', moduli: '2' });
    await expect(page).not.toHaveURL(/order-weights|modulus/);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});

/** The curves of a chart that have points, by name. */
async function curves(page, title) {
  const traces = await card(page, title)
    .locator('.js-plotly-plot')
    .evaluate(({ data }) => data);
  return traces.filter(({ x }) => x.length > 0);
}

const curveOf = async (page, title, file) =>
  (await curves(page, title)).find(({ name }) => name.includes(file));

test('a net with fewer dimensions is left out of the charts, until s is its own @long', async ({
  page,
  open,
}) => {
  await open('m=8&s=20&x=19&y=20&nets=');
  await importFile(page, 'five.txt', write(await standardNet('sobol', { m: 10, s: 5 }), 'dnet').text);
  await expect(page.getByText('has only 5 of the 20 dimensions')).toBeVisible();
  expect(await curveOf(page, 'Error bound', 'five.txt')).toBeUndefined();
  // It shows x4 against x5, which is no match for x19 against x20.

  await goToExperiments(page);
  await expect(card(page, 'Estimates').locator('tbody th')).toHaveText([/lattice/, 'Monte Carlo']);
  await page.getByRole('button', { name: 'Compare at' }).click();
  await expect(card(page, 'Estimates').locator('tbody th')).toHaveText([
    /lattice/,
    /five.txt/,
    'Monte Carlo',
  ]);
  await page.getByRole('link', { name: 'Explore' }).click();
  await expect
    .poll(() => curveOf(page, 'Error bound', 'five.txt'))
    .toMatchObject({ line: { dash: 'solid' } });
});

test('a net with another d is dashed, and is not ranked @long', async ({ page, open }) => {
  await open('m=6&s=3&nets=');
  await importFile(page, 'plain.txt', foreign(await standardNet('sobol', { m: 10, s: 3, d: 1 })));
  await expect
    .poll(() => curveOf(page, 'Error bound', 'plain.txt'))
    .toMatchObject({ line: { dash: '6px,4px' } });
  await expect(card(page, 'Error bound')).toContainText('not comparable');
});

for (const format of ['json', 'dnet', 'ssj']) {
  const tag = format === 'dnet' ? '' : '@long';
  test(`a lattice in ${format} is one point of the chart, and no part of it is drawn ${tag}`, async ({
    page,
    open,
  }) => {
    const rule = construct({ m: 8, s: 2 });
    await open('m=6&s=2&nets=');
    await importFile(page, 'rule.txt', write(rule, format).text);
    await expect(page.getByText('a part of a lattice is no rule')).toBeVisible();
    await expect(page.getByRole('img', { name: /rule.txt.*: 256 points/ })).toBeVisible();
    await expect
      .poll(() => curveOf(page, 'Error bound', 'rule.txt'))
      .toMatchObject({ x: [8], y: [rule.bound] });
    await page.getByRole('button', { name: 'Compare at' }).click();
    await expect(card(page, 'Error bound')).toContainText('is level with');
    await expect(page.getByText('is no rule')).toHaveCount(0);
  });
}

test('with the modulus x^m, each point of the curve is the rule (x^k, q mod x^k) @long', async ({
  page,
  open,
}) => {
  const level = (k) => `# plattice\n2\n2\n${k}\n${2 ** k}\n1\n${55 % 2 ** k}\n`;
  await open('m=2&s=2&d=1&nets=');
  await importFile(page, 'embedded.txt', level(6));
  const ms = [2, 3, 4, 5, 6];
  await expect
    .poll(() => curveOf(page, 'Error bound', 'embedded.txt'))
    .toMatchObject({ x: ms, y: ms.map((k) => evaluate(read(level(k)))) });
  await expect(page.getByRole('img', { name: /embedded.txt: 4 points, x1 against x2, t = 0/ })).toBeVisible();
  await expect(page.getByText('is no rule')).toHaveCount(0);
});

test('a lattice that is too large for the page is not cut down, and still converts @long', async ({
  page,
  open,
}) => {
  await open('m=6&s=2&d=1&nets=');
  await importFile(page, 'huge.txt', `# plattice\n2\n2\n28\n${2 ** 28 + 9}\n1\n123456789\n`);
  await expect(page.getByText(/huge.txt is a lattice of .* A part of a lattice is no rule/)).toBeVisible();
  await expect(page.getByRole('img', { name: /huge.txt/ })).toHaveCount(0);
  await button(page, 'Convert').click();
  await page.getByLabel('Format', { exact: true }).selectOption('plattice');
  expect(String(await downloaded(page, () => button(page, 'Download').click()))).toContain('123456789');
});

test('matrices that look interlaced get a question, whose answer can be changed and is kept', async ({
  page,
  open,
}) => {
  const sobol = await standardNet('sobol', { m: 10, s: 2 });
  const text = write(sobol, 'col').text;
  const expectBound = (net) => expect.poll(async () => (await currentRow(page))[4]).toBe(evaluate(net));
  await open('m=10&s=2&nets=');
  await drop(page, 'net.col', text);
  await expect(page.getByRole('alert')).toContainText('look interlaced already, by 2');
  await button(page, 'Interlaced by 2').click();
  await expect(page.getByRole('img', { name: /net.col \(interlaced\)/ })).toBeVisible();
  await settled(page);
  await expectBound(sobol);
  await page.getByLabel('Interlaced already').selectOption('1');
  await expectBound(read(text));
  await page.getByLabel('Interlaced already').selectOption('2');
  await expectBound(sobol);
  await page.reload();
  await expect(page.getByLabel('Interlaced already')).toHaveValue('2');
  await settled(page);
  await expectBound(sobol);
});

test('one question can follow another @long', async ({ page, open }) => {
  const integers = write(await standardNet('sobol', { m: 10, s: 2, d: 1 }), 'col')
    .text.trim()
    .split(/\s/);
  await open('m=10&s=2&nets=');
  await drop(page, 'five.txt', integers.map((word, i) => word + (i % 5 === 4 ? '\n' : ' ')).join(''));
  await button(page, 'Least significant').click();
  await button(page, '10 columns each').click();
  await expect(card(page, 'Imported nets')).toContainText('2 matrices of 10 × 10');
});

test('shuffled and shifted points open as their net, which is shown whole', async ({ page, open }) => {
  const x = points(construct({ m: 6, s: 2, d: 1 }), { randomize: 'shift' });
  const rows = Array.from({ length: 64 }, (_, n) => `${x[2 * n]},${x[2 * n + 1]}`);
  await open('m=4&s=2&d=1&nets=');
  await importFile(page, 'x.csv', ['x,y', ...rows.map((_, n) => rows[(27 * n + 5) % 64])].join('\n'));
  await expect(card(page, 'Imported nets')).toContainText(/digitally shifted.*Use all 64/);
  await expect(page.getByRole('img', { name: /x.csv.*64 points/ })).toBeVisible();
});
