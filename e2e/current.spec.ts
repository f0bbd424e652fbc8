// Nothing stale or half-typed is read, saved or exported as the current result.
import { construct } from '../dist/lib/index.js';
import { box, button, card, downloaded, expect, saved, settled, test, vector } from './fixtures.ts';

const vectorOf = (settings) => construct(settings).generatingVector;

/** Every card that can save something says that it is not current, hides its caption, and saves nothing. */
async function expectNothingCurrent(page, reason) {
  // These two depend on neither m nor s.
  const cards = await page.locator('.card:has(.menu)', { hasNotText: /^(Why the FFT|Time to search)/ }).all();
  expect(cards.length).toBeGreaterThan(1);
  for (const each of cards) {
    await expect(each.locator('.stale-note')).toHaveText(reason);
    await expect(each.locator('.caption')).toBeHidden();
    await expect(each.locator('.menu button:enabled:not(.share)')).toHaveCount(0);
  }
}

for (const view of ['explore', 'projections', 'construction', 'integration']) {
  const tag = view === 'explore' ? '' : '@long';
  test(`${view}: while new settings wait for Run, the old results are neither read nor saved ${tag}`, async ({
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

test('a table is saved for the settings on show, however soon it is asked for @long', async ({
  page,
  open,
}) => {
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

test('the results for an earlier integrand do not pass for those of a broken one @long', async ({
  page,
  open,
}) => {
  await open('view=integration&m=6&s=2');
  await box(page, 'Integrand').fill('');
  await box(page, 'Integrand').pressSequentially('1/(x[1]+', { delay: 60 });
  await expect(card(page, 'Estimates')).toContainText('Not current');
  await expectNothingCurrent(page, 'Not current: the new input gave no result.');
});

for (const [name, typed, cause] of [
  ['Weights', '1/(j^', /Weights: .*formula ends/],
  ['Dimension', '20000', /from 1 to 10,000/],
]) {
  const tag = name === 'Weights' ? '' : '@long';
  test(`${name}: no prefix of ${typed} stands as the setting, and Export names the fault ${tag}`, async ({
    page,
    open,
  }) => {
    await open('m=6&s=3&weights=0.5%5Ej');
    const before = vectorOf({ m: 6, s: 3, weights: '0.5^j' });
    await box(page, name).selectText();
    await box(page, name).pressSequentially(typed, { delay: 60 });
    await expectNothingCurrent(page, 'Not current: a setting is at fault.');
    await expect(vector(page)).toHaveText(before.join(', '));

    const downloads = [];
    page.on('download', (download) => downloads.push(download));
    await button(page, 'Export JSON').click();
    await expect(page.getByText('Nothing was exported')).toContainText(cause);
    await button(page, 'Other export formats').click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(cause);
    await expect(button(page, 'Download')).toBeDisabled();
    await page.keyboard.press('Escape');
    expect(downloads).toEqual([]);

    // The whole of the typing is one step back.
    await page.goBack();
    await expect(page.getByText('Nothing was exported')).toHaveCount(0);
    const file = JSON.parse(await downloaded(page, () => button(page, 'Export JSON').click()));
    expect(file).toMatchObject({ s: 3, weights: { product: '0.5^j' }, generatingVector: before });
  });
}

test('a link with a setting at fault exports no default in its place @long', async ({ page, open }) => {
  await open('m=99&s=2', { loads: true });
  await expectNothingCurrent(page, 'Not current: a setting is at fault.');
  await button(page, 'Export JSON').click();
  await expect(page.getByText('Nothing was exported')).toContainText('m = 99');
});

test('a number typed past its range leaves the value from before, not its first digits', async ({
  page,
  open,
}) => {
  await open('view=projections&m=6&s=2&point=7');
  const point = page.getByLabel('Point n');
  await point.selectText();
  await point.pressSequentially('123', { delay: 60 });
  await expect(point).toHaveValue('123');
  await expect(page.getByRole('alert')).toHaveText('A whole number from 0 to 63. Still using 7.');
  await expect(page).toHaveURL(/point=7$/);
  await point.press('Backspace');
  await expect(page).toHaveURL(/point=12$/);
});
