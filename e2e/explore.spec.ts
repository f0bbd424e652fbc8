import { execFileSync } from 'node:child_process';
import { construct, evaluate, standardNet } from '../dist/lib/index.js';
import {
  box,
  button,
  card,
  currentRow,
  downloaded,
  each,
  expect,
  expectClose,
  numbers,
  paperColumn,
  saved,
  settled,
  slider,
  test,
  vector,
} from './fixtures.ts';

const vectorOf = (settings) => construct(settings).generatingVector.join(', ');
const column = (page, index) => numbers(card(page, 'Comparison by').locator(`tbody td:nth-child(${index})`));

test('the first screen is a whole result, with the exact values of Table 3 @cold', async ({ page, open }) => {
  await open();
  await expect(page.locator('.plot .main-svg').first()).toBeVisible();
  for (const plot of await each(page.locator('.plot'))) await expect(plot).toBeInViewport({ ratio: 1 });
  await expect(card(page, 'Comparison by').locator('tbody tr').first()).toBeInViewport();
  const { exact } = paperColumn({ table: 3, net: 'plps', s: 5 });
  const shown = await column(page, 3);
  exact.slice(0, 7).forEach((value, i) => expectClose(shown[i], value));
  const sobol = evaluate(await standardNet('sobol'));
  const row = page.locator('tr[aria-current]');
  await expect(row).toContainText('5.09 × 10−7');
  const [m, n, bound, rate, rival, ratio] = await numbers(row);
  expect([m, n, rival, ratio]).toEqual([10, 1024, sobol, sobol / bound]);
  expectClose(rate, Math.log2(exact[5] / exact[6]));
  await expect(card(page, 'The rule')).toContainText('1033 = x10 + x3 + 1');
  await expect(card(page, 'Error bound')).toContainText(
    'B of Interlaced Sobol’ is 1.97 times that of the lattice',
  );
});

test('a slider rebuilds the rule, and the link, Back and reload follow', async ({ page, open }) => {
  await open('s=2');
  await slider(page, 'Size m').fill('4');
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await page.getByLabel('Preset').selectOption('Third order (paper’s Table 4)');
  await expect(vector(page)).toHaveText(vectorOf({ s: 3, alpha: 3, d: 3 }));
  await page.goBack();
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await page.reload();
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await expect(page).toHaveURL(/#view=explore&s=2&m=4/);
});

test("the caption says so when Sobol' wins", async ({ page, open }) => {
  await open('m=15&s=2&nets=sobol-2003');
  await expect(card(page, 'Error bound')).toContainText(
    'B of the lattice is 7.53 times that of Interlaced Sobol’ (2003)',
  );
});

test('the caption says so when B is too large to mean anything @long', async ({ page, open }) => {
  await open('alpha=4&d=4');
  await expect(card(page, 'Error bound')).toContainText('above 1 guarantees nothing');
});

test('a B that passes 1e308 only at smaller m leaves a gap in the curve @long', async ({ page, open }) => {
  await open('m=8&s=1&d=1&weights=10%5E312');
  expect((await currentRow(page))[2]).toBe(construct({ m: 8, s: 1, d: 1, weights: '10^312' }).bound);
  expect(await numbers(card(page, 'Comparison by').locator('tbody tr').first())).toEqual([4, 16]);
});

for (const line of [
  '--m 10',
  '--base 5 --m 4 --alpha 3 --weights 0.7^j*j^-1.3 --order-weights k!^1.5',
  '--m 9 --criterion walsh --alpha 3 --moduli 4 --refine',
]) {
  const tag = line.includes('--base') ? '' : '@long';
  test(`Export JSON gives the bytes of construct ${line} ${tag}`, async ({ page, open }) => {
    await open(
      line
        .slice(2)
        .split(' --')
        .map((flag) => flag.replace(' ', '='))
        .join('&'),
    );
    const file = await downloaded(page, () => button(page, 'Export JSON').click());
    expect(String(file)).toBe(
      execFileSync(process.execPath, ['dist/lib/cli/main.js', 'construct', ...line.split(' ')], {
        encoding: 'utf8',
        stdio: 'pipe',
      }),
    );
  });
}

test('a bad value gets a message by its field, and the last result stays', async ({ page, open }) => {
  await open('m=4&s=2&modulus=19');
  const cases = [
    ['Weights', '-1', 'negative', 'j^-2'],
    ['Weights', '1/(j-1)', 'infinite', 'j^-2'],
    ['Weights', 'j^', 'formula ends', 'j^-2'],
    ['Weights', '10^400', 'passes 1e308', 'j^-2'],
    ['Modulus', 'x^4+1', 'reducible', '19'],
    ['Dimension', '20000', '1 to 10,000', '2'],
  ];
  for (const [name, bad, cause, good] of cases) {
    await box(page, name).fill(bad);
    await expect(box(page, name)).toHaveAccessibleDescription(new RegExp(cause));
    await expect(vector(page)).toHaveText('1, 10, 8, 12');
    await box(page, name).fill(good);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('a broken link says what is wrong, and shows the rest', async ({ page, open }) => {
  await open('view=nope&m=4&s=2&alpha=%E0%A4&colour=<b>red', { loads: true });
  await expect(page.getByRole('alert').first()).toContainText(
    /"colour", which is not a setting.*one of explore/,
  );
  await expect(box(page, 'Smoothness')).toHaveAccessibleDescription(/from 2 to 8/);
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
});

test('every kind of weights has an editor', async ({ page, open }) => {
  await open('m=6&s=3');
  await page.getByText('More', { exact: true }).click();
  const kinds = {
    POD: { orderWeights: 'k!' },
    'Order-dependent': { weights: '1', orderWeights: 'k!' },
    SPOD: { spodWeights: '(0.3/j^2)^nu', orderWeights: 'k!' },
    'By subset': { subsetWeights: '1:1 2:0.5 1,2:0.25' },
  };
  const bound = async () => (await numbers(card(page, 'The rule')))[0];
  for (const [kind, weights] of Object.entries(kinds)) {
    await page.getByLabel('Kind of weights').selectOption(kind);
    await expect.poll(bound).toBe(construct({ m: 6, s: 3, ...weights }).bound);
  }
  await box(page, 'Subset weights').fill('1:1 2:0.5 3:0.5 1,2:0.25 2,3:0.125');
  await expect(vector(page)).toHaveText('1, 41, 54, 21, 56, 3');
});

test("another base brings Niederreiter in place of Sobol'", async ({ page, open }) => {
  await open('m=7&s=3');
  await page.getByText('More', { exact: true }).click();
  await page.getByLabel('Base').selectOption('3');
  await expect(vector(page)).toHaveText('1, 30, 33, 43, 17, 51');
  await expect(page.locator('.chip')).toHaveText([/lattice/, /Niederreiter/]);
  await settled(page);
  expect((await currentRow(page))[4]).toBe(
    evaluate(await standardNet('niederreiter', { base: 3, m: 4, s: 3 })),
  );
});

test('labels and the slope follow the criterion @long', async ({ page, open }) => {
  await open('criterion=scrambled');
  await expect(card(page, 'Error bound')).toContainText('Slope N−5 (error N−2.5)');
  await expect(page.getByLabel('Criterion')).toHaveAccessibleDescription(/the variance under scrambling/);
  await open('criterion=walsh');
  await expect(card(page, 'Error bound')).toContainText('Bound B on the error');
});

test('one click avoids repeats; moduli show their spread; simple vectors lose to CBC @long', async ({
  page,
  open,
}) => {
  await open('m=6&s=3&d=3');
  await expect(card(page, 'The rule')).toContainText('q = 44 more than once in coordinate 3');
  await button(page, 'Avoid repeats').click();
  await expect(vector(page)).toHaveText(vectorOf({ m: 6, s: 3, d: 3, noRepeats: true }));
  await open('moduli=16&nets=');
  await expect(page.locator('.spread span')).toHaveCount(16);
  for (const name of ['korobov', 'random-vector']) await page.getByLabel('Compare with').selectOption(name);
  await settled(page);
  const [, , bound, , korobov, , random] = await currentRow(page);
  expect(bound).toBe(construct({ moduli: 16 }).bound);
  expect(Math.min(korobov, random)).toBeGreaterThan(bound);
});

test('long work waits for Run, shows progress and can be cancelled, while controls respond @cold', async ({
  page,
  open,
}) => {
  await open('m=22&s=2000', { waits: false });
  await expect(page.getByText(/This will take about \d+ minutes/)).toBeVisible();
  expect(page.workers()).toHaveLength(0);
  await button(page, 'Run').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await button(page, 'Run').click();
  await box(page, 'Dimension').fill('2');
  await slider(page, 'Size m').fill('4');
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
});

test('after fifty quick changes the last one is shown, and workers have not piled up @long', async ({
  page,
  open,
}) => {
  await open();
  for (let i = 0; i < 50; i++)
    await (i % 2
      ? slider(page, 'Dimension s').fill(String(3 + (i % 17)))
      : slider(page, 'Size m').fill(String(8 + (i % 12))));
  await settled(page);
  const last = construct({ m: 8, s: 18 });
  await expect(vector(page)).toHaveText(last.generatingVector.join(', '));
  expect((await currentRow(page)).slice(0, 3)).toEqual([8, 256, last.bound]);
  await expect(page.getByRole('img', { name: /lattice: 256 points/ })).toBeVisible();
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(cores + 1);
});

test('a worker that dies in silence is reported and replaced @cold @long', async ({ page, open }) => {
  await open('m=4');
  expect(page.workers()).not.toEqual([]);
  for (const worker of page.workers()) await worker.evaluate(() => (self.postMessage = () => self.close()));
  await slider(page, 'Dimension s').fill('2');
  await expect(page.getByText('A background worker stopped')).toBeVisible();
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
});

test('figures save as PNG and vector SVG, and tables as CSV and LaTeX', async ({ page, open }) => {
  await open('m=4&s=2&theme=dark');
  const svg = String(await saved(page, 'Points', 'SVG'));
  expect(svg).not.toMatch(/<image|foreignObject/);
  expect(/fill="#0072b2"[^>]* d="([^"]*)"/.exec(svg)[1].match(/M/g)).toHaveLength(16);
  expect(svg).toContain('Interlaced polynomial lattice');
  const png = await saved(page, 'Error bound', 'PNG');
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16) > 1000]).toEqual(['PNG', true]);
  const csv = String(await saved(page, 'Comparison by', 'CSV')).split('\n');
  expect(csv[1].split(',').slice(0, 3)).toEqual(['4', '16', String(construct({ m: 4, s: 2 }).bound)]);
  expect(String(await saved(page, 'Comparison by', 'LaTeX'))).toMatch(
    /^\\begin\{tabular\}[^]*4 & 16 & \$6\.91 \\times +10\^\{-4\}\$/,
  );
});
