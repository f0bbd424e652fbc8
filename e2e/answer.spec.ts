// From a formula to its mean, with no further action.
import { estimate, read } from '../dist/lib/index.js';
import { box, button, card, downloaded, expect, expectClose, numbers, settled, test } from './fixtures.ts';

const mean = (page) => card(page, 'Its mean');
const race = (page) => card(page, 'Was it worth it?');

test('a formula gets the answer of the library, its net, its command and its race', async ({
  page,
  open,
}) => {
  await open('m=4&s=1');
  await page.getByRole('link', { name: 'Integration' }).click();
  const integrand = 'exp(x[1]*x[2])';
  await box(page, 'Integrand').fill(integrand);
  await expect(mean(page)).toContainText(/1\.317902\d+ ± .*99% interval, from 8,\d{3} values/);
  const expected = await estimate({ integrand });
  const [shown, halfWidth] = await numbers(mean(page));
  expectClose(shown, expected.estimate);
  expect(halfWidth / expected.halfWidth).toBeCloseTo(1, 4);
  await settled(page);
  await expect(race(page)).toContainText(/Yes\..*scrambled Sobol’ has about [\d,]+ times our error/);
  await expect(race(page)).toBeInViewport({ ratio: 0.9 });
  await expect(card(page, 'Estimates')).toHaveCount(0);

  const file = await downloaded(page, () => button(page, 'Export its net').click());
  expect(read(String(file))).toMatchObject({ m: 10, s: 2 });

  await box(page, 'Laws').fill('2*normal(0, 0.5)');
  await box(page, 'Tolerance').fill('0.01');
  await expect(mean(page)).toContainText('It meets the tolerance');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy the command').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(
      /^interlace estimate --integrand "exp\(x\[1\]\*x\[2\]\)" --inputs "2\*normal\(0, 0\.5\)" --tolerance 0\.01 /,
    );
  await settled(page);
  await expect(race(page)).toContainText('The likely cause is a normal');

  await page.getByRole('button', { name: 'Experiment with' }).click();
  await expect(page.getByText('take no laws')).toBeVisible();
  await expect(card(page, 'Estimates')).toHaveCount(0);
});

test('no number stays on show for other input, and none passes for true that is in doubt', async ({
  page,
  open,
}) => {
  await open('view=integration&m=4&s=1&nets=&replications=16&integrand=1/x[1]&tolerance=3&evaluations=5000');
  await expect(mean(page)).toContainText(/± ∞.*In doubt.*may be infinite/);
  await expect(page.getByRole('cell', { name: 'Met', exact: true })).toHaveCount(0);
  await expect(race(page), 'A link to the experiments opens on them').toHaveCount(0);

  for (const [name, text, isFault] of [
    ['Evaluations', '3', true],
    ['Evaluations', '1e10', false],
    ['Integrand', 'x[1] +', true],
  ]) {
    await box(page, name).fill(text);
    expect(await numbers(mean(page))).toEqual([]);
    await expect(button(page, 'Copy the command')).toBeDisabled();
    if (isFault) await expect(box(page, name)).toHaveAttribute('aria-invalid', 'true');
    else await expect(mean(page)).toContainText('Run');
  }
});
