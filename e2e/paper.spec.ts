import { readSample, SAMPLES_ABSENT } from '../test/samples.ts';
import { button, card, expect, expectClose, numbers, reference, settled, test } from './fixtures.ts';
import { interceptLdData } from './ld-data.ts';

const { columns } = reference('paper-tables.json');

/** The three columns whose printed errors are about twice ours. */
const isException = ({ net, s }) => (net === 'sobol' && s <= 2) || (net === 'niederreiter-xing' && s === 2);

async function expectTables(page, buttons, isChecked) {
  for (let table = 1; table <= 9; table++) {
    await page.getByRole('link', { name: `Table ${table}` }).click();
    await expect(card(page, `Table ${table}`)).toBeVisible();
    const own = columns.filter((column) => column.table === table);
    if (!own.some(isChecked)) continue;
    await expect(async () => {
      for (const name of buttons) if (await button(page, name).isVisible()) await button(page, name).click();
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 500 });
      for (const [i, column] of own.entries())
        if (isChecked(column))
          await expect(page.locator(`tbody td:nth-of-type(${i + 1}) .ours data`)).toHaveCount(12, {
            timeout: 500,
          });
    }).toPass({ timeout: 150_000 });

    for (const [i, column] of own.entries()) {
      if (!isChecked(column)) continue;
      const cells = page.locator(`tbody td:nth-of-type(${i + 1})`);
      const ours = await numbers(cells.locator('.ours'));
      expect(await numbers(cells.locator('.printed'))).toEqual(column.printed.filter(Boolean));
      if (column.exact) {
        column.exact.forEach((exact, row) => expectClose(ours[row], exact));
        const differing = column.printed.filter(
          (printed, row) => printed && Math.abs(printed / column.exact[row] - 1) > 0.006,
        );
        await expect(cells.locator('abbr')).toHaveCount(differing.length);
        continue;
      }
      const ratio = Math.exp(
        ours.reduce((sum, value, row) => sum + Math.log(value / column.printed[row]), 0) / 12,
      );
      expectClose((await numbers(page.locator(`tfoot td:nth-of-type(${i + 1})`)))[0], ratio);
      if (!isException(column))
        expect([ratio > 0.7, ratio < 1.45], `${column.net}, s = ${column.s}: ${ratio}`).toEqual([true, true]);
    }
  }
}

test("Tables 1-9 are recomputed for the lattices and for Sobol'", async ({ page, open }) => {
  test.slow();
  await open('view=paper');
  await expect(page.getByText('We do not know the cause')).toBeVisible();
  await expectTables(page, ['Run'], ({ net }) => net !== 'niederreiter-xing');
});

test('and for Niederreiter-Xing, once its files are fetched', async ({ page, open }) => {
  test.slow();
  test.skip(Boolean(SAMPLES_ABSENT), SAMPLES_ABSENT);
  await interceptLdData(page, (name) => readSample(`lddata/${name}`));
  await open('view=paper');
  await expectTables(page, ['Download', 'Run'], ({ net }) => net === 'niederreiter-xing');
});

test('a column opens in Explore', async ({ page, open }) => {
  await open('view=paper&table=2');
  await page.getByRole('link', { name: 'PLPS' }).last().click();
  await expect(card(page, 'The rule')).toContainText('2.2894730433 × 10−3');
});

test('the theory has the bound above every rule, and N(ε, s)', async ({ page, open }) => {
  await open('view=paper&table=theory&weights=j%5E-4');
  for (const row of await card(page, 'Theorem 2').locator('tbody tr').all()) {
    const [, bound, theorem, lambda] = await numbers(row);
    expect([bound < theorem, lambda > 0.25, lambda <= 1]).toEqual([true, true, true]);
  }
  await expect(card(page, 'Points needed')).toContainText(/At s\s=\s100 it takes just as many/);
  await page.getByRole('textbox', { name: 'Weights' }).fill('1');
  await settled(page);
  await expect(card(page, 'Points needed')).toContainText(/At s\s=\s100 it takes 2\d\d/);
});
