// Input that has no effect, or is not used as it was given, is said.
import { box, button, expect, test } from './fixtures.ts';

const notices = (page) => page.locator('.toast', { hasText: 'The link has' });

for (const [place, given, used] of [
  ['view=explore', 'x=9', 'x=3'],
  ['view=projections', 'y=9', 'y=3'],
  ['view=projections', 'boxes=5,5', 'boxes=5,1'],
  ['view=projections', 'point=64', 'point=63'],
  ['view=projections', 'from=4', 'from=3'],
  ['view=projections', 'net=korobov', 'net=lattice'],
  ['view=construction', 'step=7', 'step=6'],
  ['view=construction', 'picks=2:5,3:64,7:1', 'picks=2:5'],
  ['view=construction&step=4', 'x=5', 'x=3'],
  ['view=construction&base=3', 'omega=7', 'omega=4'],
  ['view=learn&lesson=3', 'knobs=99,2,1,7', 'knobs=15,2,1'],
  ['view=learn&lesson=2', 'knobs=5,5', 'knobs=5,1'],
]) {
  const tag = place === 'view=explore' ? '' : '@long';
  test(`${place}: ${given} is out of range, and the page says that it uses ${used} ${tag}`, async ({
    page,
    open,
  }) => {
    await open(`m=6&s=3&${place}&${given}`);
    await expect(notices(page)).toContainText(new RegExp(`The link has ${given}, but .+ uses ${used}\\.`));
    await button(page, 'Update the link').click();
    await expect(page).toHaveURL(new RegExp(`&${used}$`));
    await expect(notices(page)).toHaveCount(0);
  });
}

test('a value counts again once there is room for it, and defaults are never out of range', async ({
  page,
  open,
}) => {
  await open('m=6&s=3&x=9');
  await expect(notices(page)).toHaveCount(1);
  await box(page, 'Dimension').fill('9');
  await expect(page.getByRole('img', { name: /lattice: 64 points, x9 against x2/ })).toBeVisible();
  await expect(notices(page)).toHaveCount(0);
  for (const view of ['projections', 'construction']) {
    await open(`view=${view}&base=7&m=1&s=1&d=1`);
    await expect(notices(page)).toHaveCount(0);
  }
});

test('weights that have no effect get a warning beside their field, which goes when they have one', async ({
  page,
  open,
}) => {
  const warnings = page.getByRole('complementary', { name: 'Settings' }).getByRole('status');
  await open('m=4&s=2&weights=1,0.5,0.25,0.125&order-weights=1,2,6');
  await expect(warnings).toHaveCount(2);
  await expect(box(page, /^Weights/)).toHaveAccessibleDescription(/^Weights: .*\b4\b/);
  await expect(box(page, 'Order weights')).toHaveAccessibleDescription(/^Order weights: .*\b3\b/);
  await expect(page.locator('.stale-note')).toHaveCount(0);
  await box(page, 'Order weights').fill('k!');
  await box(page, 'Dimension').fill('4');
  await expect(warnings).toHaveCount(0);

  // On a phone the panel is folded, and opens for the warning.
  await page.setViewportSize({ width: 375, height: 768 });
  await open('m=4&s=2&weights=j%5E-2&spod-weights=0.5%5Enu');
  await expect(warnings).toHaveText('These have no effect beside the SPOD weights.');
  await expect(warnings).toBeVisible();
});

test('a key that is repeated with another value is said, until the link changes', async ({ page, open }) => {
  const status = page.getByRole('complementary', { name: 'Status' });
  await open('m=9&s=2&s=2&m=4', { loads: true });
  await expect(status).toHaveText(
    /^The link repeats .m.\. The page uses the last value, .4., and not .9.\.$/,
  );
  await expect(box(page, 'Size m')).toHaveValue('4');
  await box(page, 'Size m').fill('5');
  await expect(status).not.toContainText('repeats');
});

test('a choice that the user’s own change rules out is said once, with no blame on the link', async ({
  page,
  open,
}) => {
  await open('m=4&s=2&measure=both');
  await page.getByText('More', { exact: true }).click();
  await page.getByLabel('Base').selectOption('3');
  await expect(page.locator('.toast', { hasText: 'base 2' })).toHaveText(/^After this change/);
  await expect(page.getByText('base 2')).toHaveCount(1);
});
