import { construct, evaluate, integrate } from '../dist/lib/index.js';
import { box, button, card, each, expect, expectClose, numbers, settled, slider, test } from './fixtures.ts';

// By the number that links give a lesson: a control to move, and what a figure then says.
const EFFECTS = {
  1: ['Points N', '6', 'At m = 6 the smallest error (Chosen points)'],
  2: ['Net', '1', 'Net 1: 64 wrong'],
  3: ['Point n', '2', 'x2 = 0.01110.4375'],
  4: ['Interlacing factor', '3', /18 digits in each coordinate/],
  5: [/^k ?1/, '7', /Every point is on \+1.*k is in the dual net/],
  6: ['Component', '3', /Candidate 157 \(x7/],
  7: ['Weights', '4', /At m\s=\s12,? .*Sobol’ is .* times that of the lattice/],
  8: ['Replications', '50', new RegExp(integrate(construct({ m: 7, s: 2 })).estimate.toPrecision(7))],
  9: ['Polynomial q', '10', 'and no q does better'],
  10: ['Dimension', '1', /For the rule that e2 picks/],
  11: ['Columns', '5', /1\/64 short/],
};

for (const [lesson, [control, value, effect]] of Object.entries(EFFECTS)) {
  // The student's journey moves the sliders of every lesson too.
  const tag = Number(lesson) <= 4 ? '' : '@long';
  test(`lesson ${lesson} has a live figure, and each thing to try is beside its controls ${tag}`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width: 375, height: 667 });
    await open(`view=learn&lesson=${lesson}`);
    await slider(page, control).fill(value);
    await expect(page.getByRole('article')).toContainText(effect);
    await page.evaluate(() => scrollTo(0, 0));
    for (const exercise of await each(page.locator('.exercise'))) {
      const controls = exercise.locator('+ .card').locator('input, select, .toolbar button, .plot').first();
      const { y, height } = await controls.boundingBox();
      expect(y + height - (await exercise.boundingBox()).y).toBeLessThan(667);
    }
    const clipped = (all) =>
      all.filter((part) => part.scrollWidth > part.clientWidth + 1).map((part) => part.textContent);
    expect(await page.locator('.scroller').evaluateAll(clipped)).toEqual([]);
  });
}

test('leaving out point 0 spoils exactly one box', async ({ page, open }) => {
  await open('view=learn&lesson=2');
  await expect(page.getByRole('article')).toContainText('Net 41: all are right');
  await page.getByLabel('Leave out point 0').check();
  await expect(page.getByRole('article')).toContainText('Net 41: 1 wrong');
});

test('the long division goes a step at a time', async ({ page, open }) => {
  await open('view=learn&lesson=3');
  const division = card(page, 'Long division');
  for (const digits of ['1', '10', '101', '1011']) {
    await button(division, 'Next step').press('Enter');
    await expect(division.getByRole('status')).toHaveText(new RegExp(`so far is 0\\.${digits}$`));
  }
  await expect(division.locator('tr[aria-current] td')).toHaveText(['x4 + x3 + x2 + x', '1', 'x3 + x2 + 1']);
  await button(division, 'Previous step').click();
  await expect(division.getByRole('status')).toHaveText(/0\.101$/);
});

test('a net is built by hand, a column at a time, and its link keeps it', async ({ page, open }) => {
  await open('view=learn&lesson=12&knobs=7,2,3,4');
  const own = card(page, 'Your own net');
  await button(own, '0 0 0 0 1 1 1 1, at a cost of 1/32').click();
  await expect(own).toContainText('columns 1 and 4 now clash');
  await button(own, 'Take one back').click();
  for (let position = 4; position <= 8; position++) {
    await expect(own).toContainText(`Choose column ${position}`);
    await own.locator('.cheapest').first().press('Enter');
  }
  await expect(own).toContainText(/miss the integral of exp\(x\) by 0\.003/);
  await expect(page).toHaveURL(/knobs=7,2,3,4,8(,\d){4}$/);
});

test('links to the parts of the once longer lesson 4 open what they did', async ({ page, open }) => {
  await open('view=learn&lesson=4');
  await expect(card(page, 'Fair regions')).toHaveCount(0);
  await expect(card(page, 'Errors that cancel').locator('.plot')).toHaveCount(3);
  await open('view=learn&lesson=4&card=cells&embed=1');
  await expect(card(page, 'Errors that cancel').locator('.plot')).toHaveCount(5);
  for (const [keys, verdict] of [
    ['fixed=1:5:0', 'Plain lattice: 16 points inside'],
    ['card=regions&embed=1', 'Plain lattice: 4 points inside'],
  ]) {
    await open(`view=learn&lesson=4&${keys}`);
    await expect(card(page, 'Fair regions')).toContainText(verdict);
  }
});

test('a lesson shows the B and the e² of the rule that each picks', async ({ page, open }) => {
  await open('view=learn&lesson=10&knobs=3,2');
  const shown = await numbers(card(page, 'Two rules'));
  const criteria = ['sobolev', 'worst-case'];
  const expected = criteria.flatMap((picker) => {
    const rule = construct({ m: 10, s: 3, criterion: picker });
    return [...criteria.map((criterion) => evaluate(rule, { criterion })), integrate(rule).rmse];
  });
  expect(shown).toHaveLength(expected.length);
  expected.forEach((value, i) => expectClose(shown[i], value));
});

const stored = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('interlace-lessons')));
const answered = (page) => page.getByRole('link', { name: /answered$/ });

async function answer(page, text, verdict) {
  await box(page, 'Your answer').fill(text);
  await button(page, 'Check').click();
  await expect(page.locator('.quiz').getByRole('status')).toContainText(verdict);
}

test('an answer in binary is right, progress outlasts the visit, and it can be forgotten', async ({
  page,
  open,
}) => {
  await open('view=learn&lesson=4');
  await answer(page, '0.1110', 'Not yet. That starts with');
  await expect(answered(page)).toHaveCount(0);
  await answer(page, '0.1101', 'Right, read in binary.');
  await open('view=learn');
  await answer(page, '16', 'Right.');
  expect(await stored(page)).toEqual({ version: 1, passed: [4, 1] });

  await open('view=learn', { loads: true });
  await expect(answered(page)).toHaveText([/^1/, /^4/]);
  await page.getByRole('link', { name: /^Go on with/ }).click();
  await expect(page).toHaveURL(/lesson=2/);
  await page.goBack();
  await button(page, 'Forget my progress').click();
  await expect(answered(page)).toHaveCount(0);
  expect(await stored(page)).toEqual({ version: 1, passed: [] });
});

test('progress from a later version is left alone, and a damaged record does no harm @cold @long', async ({
  page,
  open,
}) => {
  const later = { version: 2, passed: { 1: true } };
  for (const [record, after] of [
    [JSON.stringify(later), later],
    ['{"version":1,"pass', { version: 1, passed: [1] }],
  ]) {
    await open('view=learn&lesson=3');
    await page.evaluate((text) => localStorage.setItem('interlace-lessons', text), record);
    await open('view=learn');
    await answer(page, '16', 'Right.');
    await settled(page);
    await expect(answered(page)).toHaveCount(1);
    expect(await stored(page)).toEqual(after);
  }
});
