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
  test(`every view holds at ${settings} @long`, async ({ page, open }) => {
    for (const view of VIEWS) {
      await open(`${view}&${settings}`, { waits: false });
      await runAndSettle(page);
      await expect(page.locator('.plot .main-svg').first()).toBeVisible();
    }
  });
}
