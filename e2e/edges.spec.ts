// The ends of the settings' ranges, which a random walk seldom combines, in every view that follows the settings.
import { expect, runAndSettle, test } from './fixtures.ts';

const VIEWS = [
  'view=explore&nets=sobol,korobov',
  'view=projections&heat=share&boxes=3,3&random=1',
  'view=construction&step=9',
  'view=integration&replications=2',
  'view=paper&table=theory',
];

for (const settings of [
  'm=1&s=1&d=1',
  'm=3&s=2&weights=0&moduli=2',
  'm=3&s=2&weights=1e-290',
  'm=3&s=2&weights=1e150&moduli=2',
  'm=2&s=2&alpha=8&d=8',
  'base=251&m=1&s=2',
]) {
  test(`every view holds at ${settings}`, async ({ page, open }) => {
    await open(`${VIEWS[0]}&${settings}`, { waits: false });
    for (const view of VIEWS) {
      await page.evaluate((hash) => (location.hash = hash), `${view}&${settings}`);
      const tab = page.getByRole('navigation', { name: 'Views' }).locator('[aria-current]');
      await expect(tab).toHaveAttribute('href', new RegExp(view.split('&')[0]));
      await runAndSettle(page);
      await expect(page.locator('.plot .main-svg').first()).toBeVisible();
    }
  });
}
