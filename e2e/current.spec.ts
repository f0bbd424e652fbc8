// Nothing stale or half-typed is read, saved or exported as the current result.
import { construct } from '../dist/lib/index.js';
import { box, button, card, expect, saved, settled, test } from './fixtures.ts';

const vectorOf = (settings) => construct(settings).generatingVector;

/** Every card that can save something says that it is not current, hides its caption, and saves nothing. */
async function expectNothingCurrent(page, reason) {
  const cards = await page.locator('.card:has(.menu)').all();
  expect(cards.length).toBeGreaterThan(1);
  for (const each of cards) {
    // These two depend on neither m nor s.
    if (/^(Why the FFT|Time to search)/.test(await each.locator('h2').innerText())) continue;
    await expect(each.locator('.stale-note')).toHaveText(reason);
    await expect(each.locator('.caption')).toBeHidden();
    await expect(each.locator('.menu button:enabled')).toHaveCount(0);
  }
}

for (const view of ['explore', 'projections', 'construction', 'integration']) {
  test(`${view}: while new settings wait for Run, the old results are neither read nor saved`, async ({
    page,
    open,
  }) => {
    await open(`view=${view}&m=6&s=3`);
    await page.evaluate((hash) => (location.hash = hash), `view=${view}&m=18&s=10000`);
    await expectNothingCurrent(page, 'Not current: press Run.');
    await page.goBack();
    await settled(page);
    await expect(page.locator('.stale-note, .stale-caption, .menu button:disabled')).toHaveCount(0);
  });
}

test('a table is saved for the settings on show, however soon it is asked for', async ({ page, open }) => {
  await open('m=14&s=2');
  await box(page, 'Dimension').fill('60');
  const rows = String(await saved(page, 'The rule', 'CSV'))
    .trim()
    .split('\n')
    .slice(1);
  expect(rows.map((row) => Number(row.split(',')[2]))).toEqual(vectorOf({ m: 14, s: 60 }));
});

test("the user's own walk is not exported for earlier settings", async ({ page, open }) => {
  await open('view=construction&m=14&s=2&picks=2:3');
  await expect(button(page, 'Export with my choices')).toBeEnabled();
  await box(page, 'Dimension').fill('10000');
  await expect(button(page, 'Export with my choices')).toBeDisabled();
});

test('the results for an earlier integrand do not pass for those of a broken one', async ({ page, open }) => {
  await open('view=integration&m=6&s=2');
  await box(page, 'Integrand').fill('');
  await box(page, 'Integrand').pressSequentially('1/(x[1]+', { delay: 60 });
  await expect(card(page, 'Estimates')).toContainText('Not current');
  await expectNothingCurrent(page, 'Not current: the new input gave no result.');
});
