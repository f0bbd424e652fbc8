import { expect, settled, test } from './fixtures.ts';

test('Learn goes on to the next lesson, and then to another view', async ({ page, open }) => {
  await open('view=learn');
  await page.getByRole('link', { name: /^Next:/ }).click();
  await expect(page).toHaveURL(/lesson=2/);
  await settled(page);
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await expect(page.getByRole('group', { name: 'Generating vector' })).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('choosing what a menu already shows changes nothing', async ({ page, open }) => {
  await open('view=integration&m=4&s=3&integrand=x[1]');
  const address = page.url();
  for (const name of ['Preset', 'Compare with', 'Example'])
    await page.getByLabel(name).selectOption({ index: 0 });
  expect(page.url()).toBe(address);
});
