import { readSample, SAMPLES_ABSENT } from '../test/samples.ts';
import {
  button,
  card,
  each,
  expect,
  expectClose,
  numbers,
  reference,
  runAndSettle,
  settled,
  test,
} from './fixtures.ts';
import { interceptLdData } from './ld-data.ts';

const { columns } = reference('paper-tables.json');

/** The three columns whose printed errors are about twice ours. */
const isException = ({ net, s }) => (net === 'sobol' && s <= 2) || (net === 'niederreiter-xing' && s === 2);

const isPublishedFile = ({ net }) => net === 'niederreiter-xing';

async function expectColumn(page, column, place) {
  const cells = page.locator(`tbody td:nth-of-type(${place + 1})`);
  const ours = await numbers(cells.locator('.ours'));
  expect(ours).toHaveLength(12);
  expect(await numbers(cells.locator('.printed'))).toEqual(column.printed.filter(Boolean));
  if (column.exact) {
    ours.forEach((value, row) => expectClose(value, column.exact[row]));
    const differing = column.printed.filter(
      (printed, row) => printed && Math.abs(printed / column.exact[row] - 1) > 0.006,
    );
    await expect(cells.locator('abbr')).toHaveCount(differing.length);
    return;
  }
  const ratio = Math.exp(
    ours.reduce((sum, value, row) => sum + Math.log(value / column.printed[row]), 0) / 12,
  );
  expectClose((await numbers(page.locator(`tfoot td:nth-of-type(${place + 1})`)))[0], ratio);
  if (!isException(column))
    expect([ratio > 0.7, ratio < 1.45], `${column.net}, s = ${column.s}: ${ratio}`).toEqual([true, true]);
}

async function expectTable(page, table, isChecked) {
  await expect(card(page, `Table ${table}`)).toBeVisible();
  await runAndSettle(page);
  const own = columns.filter((column) => column.table === table);
  expect(own.filter(isChecked)).not.toEqual([]);
  for (const column of own.filter(isChecked)) await expectColumn(page, column, own.indexOf(column));
}

/** The smallest table of bounds, and of errors. The library's tests have the bounds of all the others. */
const QUICK_TABLES = [2, 7];

for (let table = 1; table <= 9; table++) {
  const tag = QUICK_TABLES.includes(table) ? '' : '@long';
  test(`Table ${table} is recomputed for the lattices and for Sobol' ${tag}`, async ({ page, open }) => {
    await open(`view=paper&table=${table}`, { waits: false });
    await expectTable(page, table, (column) => !isPublishedFile(column));
  });
}

test('the tables are recomputed for Niederreiter-Xing, once its files are fetched @cold @long', async ({
  page,
  open,
}) => {
  test.slow();
  test.skip(Boolean(SAMPLES_ABSENT), SAMPLES_ABSENT);
  await interceptLdData(page, (name) => readSample(`lddata/${name}`));
  const tables = new Set(columns.filter(isPublishedFile).map(({ table }) => table));
  expect(tables.size).toBeGreaterThan(0);
  await open('view=paper', { waits: false });
  for (const table of tables) {
    await page.getByRole('link', { name: `Table ${table}` }).click();
    await expect(async () => {
      if (await button(page, 'Download').isVisible()) await button(page, 'Download').click();
      await expectTable(page, table, isPublishedFile);
    }).toPass();
  }
});

test('a column opens in Explore', async ({ page, open }) => {
  await open('view=paper', { waits: false });
  await expect(page.getByText('We do not know the cause')).toBeVisible();
  await page.getByRole('link', { name: 'Table 2' }).click();
  await expect(card(page, 'Table 2')).toBeVisible();
  await page.getByRole('link', { name: 'PLPS' }).last().click();
  await expect(card(page, 'The rule')).toContainText('2.2894730433 × 10−3');
});

test('the theory has the bound above every rule, and N(ε, s)', async ({ page, open }) => {
  await open('view=paper&table=theory&weights=j%5E-4');
  for (const row of await each(card(page, 'Theorem 2').locator('tbody tr'))) {
    const [, bound, theorem, lambda] = await numbers(row);
    expect([bound < theorem, lambda > 0.25, lambda <= 1]).toEqual([true, true, true]);
  }
  await expect(card(page, 'Points needed')).toContainText(/with (2\d+) points, against \1 at s\s=\s100\./);
  await page.getByRole('textbox', { name: 'Weights' }).fill('1');
  await settled(page);
  await expect(card(page, 'Points needed')).toContainText(/against 2\d\d+ at s\s=\s100\./);
});
