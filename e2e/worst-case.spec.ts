// The page tells the truth about which rule is better: by e², and not by its bound B.
import { construct, evaluate, standardNet, write } from '../dist/lib/index.js';
import {
  box,
  button,
  card,
  currentRow,
  drop,
  each,
  expect,
  expectClose,
  saved,
  settled,
  test,
  vector,
} from './fixtures.ts';

const WORST_CASE = { criterion: 'worst-case' };
const THIRD_ORDER = { alpha: 3, d: 3 };

const errorOf = (net) => evaluate(net, WORST_CASE);
const decay = (page) => page.locator('.card.decay');
const offer = (page) => page.getByRole('note', { name: 'The best rule' });
const choose = (scope, name) => scope.getByRole('radio', { name, exact: true }).check();

test("where B favours the lattice and e² does not, the caption says that Sobol' wins", async ({
  page,
  open,
}) => {
  await open('alpha=3&d=3');
  const ratio = errorOf(construct(THIRD_ORDER)) / errorOf(await standardNet('sobol', THIRD_ORDER));
  const caption = decay(page).locator('.caption');
  await expect(caption).toContainText(/B misleads: e2 of the lattice .* that of Interlaced Sobol’/);
  const [, shown] = /e2 of the lattice is ([\d.]+)\s×\s105 times/.exec(await caption.innerText());
  expect((shown * 1e5) / ratio).toBeCloseTo(1, 1);
});

test('one click takes the least-error rule, with the gain that was promised', async ({ page, open }) => {
  await open('alpha=3&d=3&m=8&method=fft');
  const settings = { ...THIRD_ORDER, m: 8 };
  const best = construct({ ...settings, ...WORST_CASE });
  await expect(offer(page)).toContainText('The paper’s rule is far from the best');
  const [, gain] = /is ([\d,.]+) times as large/.exec(await offer(page).innerText());
  expect(Number(gain.replace(',', '')) / Math.sqrt(errorOf(construct(settings)) / best.bound)).toBeCloseTo(
    1,
    1,
  );

  await button(page, 'Use the least-error rule').press('Enter');
  await expect(vector(page)).toHaveText(best.generatingVector.join(', '));
  await expect(offer(page)).toContainText(`The paper’s rule has ${gain} times this one’s error`);
  await expect(decay(page)).toContainText(/e2 of Interlaced Sobol’ is .* times that of the lattice/);
  await button(page, 'Use the paper’s rule').press('Enter');
  await expect(vector(page)).toHaveText(construct(settings).generatingVector.join(', '));
});

for (const criterion of ['sobolev', 'worst-case']) {
  const tag = criterion === 'sobolev' ? '' : '@long';
  test(`${criterion}: the figure and the table show B, e² or both ${tag}`, async ({ page, open }) => {
    await open(`m=7&s=3&criterion=${criterion}&measure=both`);
    const nets = [construct({ m: 7, s: 3, criterion }), await standardNet('sobol', { m: 7, s: 3 })];
    const bounds = nets.map((net) => evaluate(net, { criterion: 'sobolev' }));
    const errors = nets.map(errorOf);
    for (const [name, expected] of [
      ['B', bounds],
      ['e2', errors],
      ['Both', [...bounds, ...errors]],
    ]) {
      await choose(decay(page), name);
      await settled(page);
      const row = (await currentRow(page)).filter((_, i) => i >= 2 && i % 2 === 0);
      const marks = await decay(page)
        .locator('.js-plotly-plot')
        .evaluate(({ data }) => data.filter(({ x }) => x[0] === 4).map(({ y }) => y[3]));
      expect(row).toHaveLength(expected.length);
      expected.forEach((value, i) => [row[i], marks[i]].forEach((shown) => expectClose(shown, value)));
    }
  });
}

test('the heat map shares out B and e²', async ({ page, open }) => {
  const subsets = ['1:1', '1,2:0.25', '1,2:0.25', '2:0.25'];
  await open('view=projections&m=6&s=2');
  await choose(card(page, 'Heat map'), 'Both');
  await settled(page);
  const rows = String(await saved(page, 'Heat map', 'CSV')).split('\n');
  const rule = construct({ m: 6, s: 2 });
  for (const [first, criterion] of [
    [1, 'sobolev'],
    [4, 'worst-case'],
  ]) {
    const shares = rows.slice(first, first + 2).flatMap((row) => row.split(',').slice(1, 3).map(Number));
    subsets.forEach((subsetWeights, i) =>
      expectClose(shares[i], evaluate(rule, { criterion, subsetWeights }) / evaluate(rule, { criterion })),
    );
  }
});

test('the other rule can stand beside the lattice', async ({ page, open }) => {
  await open('m=7&s=3&nets=&measure=error');
  await page.getByLabel('Compare with').selectOption('worst-case');
  await expect(decay(page)).toContainText('times that of Interlaced least-error rule');
  await settled(page);
  expectClose((await currentRow(page))[4], construct({ m: 7, s: 3, ...WORST_CASE }).bound);
  await button(page, 'Use the least-error rule').click();
  await expect(page.getByText('which this browser does not have')).toHaveCount(0);
});

test('e² ranks a net of another d, and leaves out one of another base @long', async ({ page, open }) => {
  await open('m=6&s=3&nets=&criterion=worst-case');
  const plain = await standardNet('sobol', { m: 6, s: 3, d: 1 });
  const ternary = await standardNet('niederreiter', { base: 3, m: 3, s: 3 });
  for (const [name, net] of Object.entries({ 'plain.json': plain, 'ternary.json': ternary })) {
    await drop(page, name, write(net).text);
    await expect(card(page, 'Imported nets')).toContainText(name);
  }
  await expect(decay(page)).toContainText(/e2 of plain.json.* times that of the lattice/);
  await settled(page);
  expectClose((await currentRow(page))[4], errorOf(plain));
});

test('under worst-case, nothing calls the value B @long', async ({ page, open }) => {
  for (const view of ['explore', 'construction']) {
    await open(`view=${view}&m=6&s=3&moduli=2&step=3&picks=3:2&criterion=worst-case`);
    for (const figure of await each(page.locator('.card'))) {
      const text = await figure.evaluate((element) => {
        const copy = element.cloneNode(true);
        copy.querySelector('.segmented')?.remove();
        return copy.textContent;
      });
      if (text.startsWith('Why the FFT')) expect(text).toContain('The search above has no such matrix');
      else expect(text).not.toMatch(/\bB\b/);
    }
  }
  await card(page, 'Time to search').scrollIntoViewIfNeeded();
  await expect(card(page, 'Time to search')).toContainText('times as long as pruning');
  await expect(card(page, 'Time to search')).not.toContainText('FFT');
});

test('a scrambled worst-case rule gets a warning, and a way out @long', async ({ page, open }) => {
  const warning = page.getByText('digits that scrambling destroys');
  for (const link of ['view=integration&randomizations=linear', 'view=projections&randomize=scramble']) {
    await open(`${link}&m=5&s=2`);
    await expect(warning).toHaveCount(0);
    await open(`${link}&m=5&s=2&criterion=worst-case`);
    await expect(warning).toBeVisible();
    await button(page, 'Use a digital shift').click();
    await expect(warning).toHaveCount(0);
  }
});

test('in another base there is a warning at third order, and one click scales the weights @long', async ({
  page,
  open,
}) => {
  await open('base=3&m=4&alpha=3&d=3&measure=error');
  await expect(page.getByText('e² is computed in base 2 only')).toBeVisible();
  await button(page, 'Scale the weights').click();
  await expect(box(page, 'Weights')).toHaveValue('1e-6*(j^-2)');
  await expect(button(page, 'Scale the weights')).toHaveCount(0);
});
