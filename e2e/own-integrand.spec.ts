// From a user's own integrand to an answer: a formula, its weights, and a tolerance.
import { construct, fitWeights, integrate, standardNet } from '../dist/lib/index.js';
import { box, button, card, expect, numbers, runAndSettle, saved, settled, test } from './fixtures.ts';

const rowOf = (page, title, name) => card(page, title).getByRole('row', { name });
const toTolerance = (page) => card(page, 'To a tolerance');

test('a formula takes several lines, and its integral can be typed', async ({ page, open }) => {
  await open('view=integration&m=7&s=2&nets=');
  await box(page, 'Integrand').fill('a = x[1] + x[2]');
  await box(page, 'Integrand').press('Enter');
  await box(page, 'Integrand').pressSequentially('exp(a)');
  await settled(page);
  await expect(card(page, 'True error')).toHaveCount(0);
  await expect(card(page, 'Estimates')).not.toContainText('True error');

  await box(page, 'Known integral').fill('(e-1)^s');
  await page.reload();
  await expect(card(page, 'True error')).toContainText('The integral is 2.95249244201256.');
  await settled(page);
  const [, estimate, , error] = await numbers(rowOf(page, 'Estimates', 'lattice'));
  expect(estimate).toBe(integrate(construct({ m: 7, s: 2 }), { integrand: 'exp(x[1] + x[2])' }).estimate);
  expect(error).toBeCloseTo(Math.abs(estimate - (Math.E - 1) ** 2), 14);

  await box(page, 'Known integral').fill('3');
  await expect(card(page, 'True error')).toContainText('Check that it belongs to this integrand');
  await box(page, 'Known integral').fill('1/0');
  await expect(box(page, 'Known integral')).toHaveAccessibleDescription(/finite/);
  await expect(card(page, 'True error')).toHaveCount(0);
  await box(page, 'Integrand').fill('unused = 1\nx[1]');
  await expect(box(page, 'Integrand')).toHaveAccessibleDescription(/never used/);

  await box(page, 'Integrand').fill('x[6]');
  await button(page, 'Raise s to 6').click();
  await expect(page).toHaveURL(/[#&]s=6/);
  await expect(page.getByText('there is no')).toHaveCount(0);
});

test('an example is laid out in lines, and brings its caption and its own integral @long', async ({
  page,
  open,
}) => {
  await open('view=integration&m=6&s=3&integral=1&replications=16');
  await page.getByLabel('Example').selectOption('An Asian option');
  await expect(box(page, 'Integrand')).toHaveValue(/^S0 = 100\nK = 100\n/);
  await expect(card(page, 'What to integrate')).toContainText('Higher order gains less here');
  await expect(box(page, 'Known integral')).toHaveValue('');
  await expect(card(page, 'True error')).toContainText(/The integral is 7\.\d+/);
});

test('one button fits the weights, shows which coordinates matter, and rebuilds the rule', async ({
  page,
  open,
}) => {
  await open('view=integration&m=8&order-weights=k!&replications=16');
  await page.getByLabel('Example').selectOption('Water flow through a borehole');
  const integrand = await box(page, 'Integrand').inputValue();
  const { weights, importance } = fitWeights({ integrand, s: 8 });
  const errorOnShow = async () => {
    await runAndSettle(page);
    return (await numbers(rowOf(page, 'Estimates', 'lattice')))[2];
  };
  const before = await errorOnShow();
  await button(page, 'Fit the weights').press('Enter');
  await expect(box(page, /^Weights/)).toHaveValue(weights.join(', '));
  const factor = before / (await errorOnShow());
  await expect(card(page, 'Which coordinates matter')).toContainText(
    `on show before, the fitted weights cut the estimated error by a factor of ${factor.toPrecision(3)}`,
  );
  await page.reload();
  const figure = card(page, 'Which coordinates matter');
  await expect(figure).toContainText(/x1 matters most, then x[467], x[467], x[467]/);
  await runAndSettle(page);

  const run = (given) =>
    integrate(construct({ m: 8, s: 8, criterion: 'worst-case', ...given }), { integrand, replications: 16 });
  const { estimate, rmse } = run({ weights });
  expect((await numbers(rowOf(page, 'Estimates', 'lattice'))).slice(1, 3)).toEqual([estimate, rmse]);
  await expect(figure).toContainText(
    `cut the estimated error by a factor of ${(run({}).rmse / rmse).toPrecision(3)}`,
  );
  const rows = String(await saved(page, 'Which coordinates', 'CSV')).split('\n');
  expect(rows[0]).toMatch(/,s,integrand,seed$/);
  const [j, share, , weight, m] = rows[4].split(',').map(Number);
  expect([j, share, weight, m]).toEqual([4, importance[3], weights[3], 8]);

  await box(page, 'Integrand').fill('exp(x[8])*x[2]');
  await expect(figure).toContainText('not those that fit this integrand');
  // The list is too short for this s, and the button is the way out.
  await box(page, 'Dimension').fill('9');
  await button(page, 'Fit the weights').click();
  await expect(box(page, 'Weights')).toHaveValue(
    fitWeights({ integrand: 'exp(x[8])*x[2]', s: 9 }).weights.join(', '),
  );
  await expect(figure).not.toContainText('not those that fit');
  await button(page, 'Forget the fit').click();
  await expect(box(page, 'Weights')).toHaveValue('j^-2');
  await expect(figure).toHaveCount(0);
});

test('a constant integrand has nothing to fit, and says so', async ({ page, open }) => {
  await open('view=integration&m=5&s=3&integrand=2');
  await button(page, 'Fit the weights').click();
  await expect(card(page, 'Which coordinates matter')).toContainText('nothing to fit');
});

test('a tolerance names the embedded rule, which one click then takes to the answer', async ({
  page,
  open,
}) => {
  await open('view=integration&m=8&s=3&criterion=worst-case&replications=16');
  await box(page, 'Tolerance').fill('1e-7');
  await expect(toTolerance(page)).toContainText('its N cannot grow. That takes an embedded rule');
  await expect(rowOf(page, 'To a tolerance', 'Sobol')).toContainText('Not met');
  await expect(toTolerance(page)).toContainText(/The tolerance 1e-7 was not reached/);

  await button(page, 'Use an embedded rule').press('Enter');
  await expect(page).toHaveURL(/m=15.*embedded=6/);
  await runAndSettle(page);
  const nets = {
    lattice: construct({ m: 15, s: 3, criterion: 'worst-case', embedded: 6 }),
    Sobol: await standardNet('sobol', { m: 15, s: 3 }),
  };
  for (const [name, net] of Object.entries(nets)) {
    const { m, estimate, halfWidth } = integrate(net, { tolerance: 1e-7, replications: 16 });
    const [size, shown, interval, error] = await numbers(rowOf(page, 'To a tolerance', name));
    expect([size, shown, interval]).toEqual([2 ** m, estimate, halfWidth]);
    expect(error).toBeLessThan(1e-7);
  }
  await expect(toTolerance(page).getByRole('status')).toHaveCount(0);
});

test('a tolerance that is not met offers the m that it needs, unless no m will do @long', async ({
  page,
  open,
}) => {
  await open('view=integration&m=9&s=2&embedded=6&nets=&replications=16&tolerance=1e-7');
  await toTolerance(page).getByRole('button', { name: 'Raise m to' }).click();
  await expect(box(page, 'Size m')).toHaveValue(/^1\d$/);
  await box(page, 'Tolerance').fill('1e-20');
  await expect(toTolerance(page)).toContainText('Rounding to double precision');
  await expect(page.getByRole('button', { name: 'Raise m to' })).toHaveCount(0);
  await box(page, 'Tolerance').fill('-1');
  await expect(box(page, 'Tolerance')).toHaveAccessibleDescription(/above 0/);
  await expect(toTolerance(page)).toContainText('Not current');
  await box(page, 'Tolerance').fill('');
  await expect(toTolerance(page)).toHaveCount(0);
});
