// One rule for every N, beside what a rule for each N reaches.
import { construct, evaluate, integrate, write } from '../dist/lib/index.js';
import {
  box,
  button,
  card,
  downloaded,
  expect,
  expectClose,
  settled,
  slider,
  test,
  vector,
} from './fixtures.ts';

const SETTINGS = { m: 9, s: 3, criterion: 'worst-case' };
const LINK = 'm=9&s=3&criterion=worst-case';
const LEVELS = [6, 7, 8, 9];

const curveOf = (scope, pattern) =>
  scope
    .locator('.js-plotly-plot')
    .evaluate(({ data }, source) => data.find(({ name }) => name.includes(source)), pattern);

test('a switch embeds the rule, and the figure draws its levels beside single rules', async ({
  page,
  open,
}) => {
  await open(LINK);
  await page.locator('.more').evaluate((more) => (more.open = true));
  await page.getByRole('checkbox', { name: 'Embedded' }).press('Space');
  const rule = construct({ ...SETTINGS, embedded: 6 });
  await expect(vector(page)).toHaveText(rule.generatingVector.join(', '));
  await expect(page).toHaveURL(/embedded=6/);
  await settled(page);

  const figure = page.locator('.card.decay');
  const levels = await curveOf(figure, 'embedded');
  const singles = await curveOf(figure, 'single');
  expect([levels.x, singles.x]).toEqual([LEVELS, LEVELS]);
  LEVELS.forEach((m, i) => {
    expectClose(levels.y[i], evaluate(rule, { m }));
    expectClose(singles.y[i], construct({ ...SETTINGS, m }).bound);
  });
  const price = levels.y.at(-1) / singles.y.at(-1);
  await expect(figure).toContainText(`${price.toPrecision(3)} times that of Interlaced single rule`);
  expect(String(await downloaded(page, () => button(page, 'Export JSON').click()))).toBe(write(rule).text);

  await slider(page, 'Lowest level').press('ArrowRight');
  await expect(vector(page)).toHaveText(construct({ ...SETTINGS, embedded: 7 }).generatingVector.join(', '));
  await slider(page, 'Size m').press('Home');
  await expect(box(page, 'Size m')).toHaveValue('7');
});

test('Integration takes each level from the one rule', async ({ page, open }) => {
  await open(`view=integration&${LINK}&embedded=6&replications=8`);
  const rule = construct({ ...SETTINGS, embedded: 6 });
  const rmseOf = (source, m) => integrate(source, { m, replications: 8 }).rmse;
  const figure = card(page, 'Estimated error');
  expect((await curveOf(figure, 'embedded')).y).toEqual(LEVELS.map((m) => rmseOf(rule, m)));
  expect((await curveOf(figure, 'single')).y).toEqual(
    LEVELS.map((m) => rmseOf(construct({ ...SETTINGS, m }), m)),
  );
});

test('what does not hold for an embedded rule says so', async ({ page, open }) => {
  await open(`view=construction&${LINK}&embedded=6&moduli=2`);
  await expect(page.getByText('This view builds the single rule')).toBeVisible();
  await expect(box(page, 'Moduli to try')).toHaveAccessibleDescription(/no effect/);
  await expect(page.locator('.slot strong').nth(1)).toHaveText(
    String(construct(SETTINGS).generatingVector[1]),
  );
  await open('view=paper&table=theory&m=8&s=3&embedded=6');
  await expect(card(page, 'Theorem 2 at')).toContainText('does not cover an embedded rule');
  await open('m=5&embedded=6');
  await expect(box(page, 'Lowest level')).toHaveAccessibleDescription(/m cannot be 5/);
});
