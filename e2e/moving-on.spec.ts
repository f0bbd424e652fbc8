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
