// Whole visits. Nothing reloads the page, so whatever one step leaves behind, the next one meets.
import { readFileSync } from 'node:fs';
import { construct, evaluate, integrate, points, write } from '../dist/lib/index.js';
import { textOfLesson, wordsUsedTooEarly } from './course.ts';
import {
  box,
  button,
  card,
  currentRow,
  downloaded,
  each,
  expect,
  goToExperiments,
  numbers,
  runAndSettle,
  settled,
  slider,
  test,
  vector,
} from './fixtures.ts';

test.use({ isCold: true });

test.beforeEach(async ({ page, open }) => {
  await open();
  await page.evaluate(() => (globalThis.isFirstLoad = true));
});

test.afterEach(async ({ page }) => {
  expect(await page.evaluate(() => globalThis.isFirstLoad), 'The page was never reloaded').toBe(true);
});

const tabs = (page, name) => page.getByRole('navigation', { name }).getByRole('link');

/** The work is done, every plot is drawn, and nothing is at fault. */
async function expectComplete(page) {
  await runAndSettle(page);
  await expect(page.locator('.card:visible').first()).toBeVisible();
  await expect(page.locator('.plot[role=img]:not(:has(.main-svg))')).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
}

async function follow(page, link) {
  await link.click();
  await expect(link).toHaveAttribute('aria-current', 'page');
  await expectComplete(page);
}

const goTo = (page, view) => follow(page, tabs(page, 'Views').filter({ hasText: view }));

/** By the number that links give a lesson. A pattern picks one of the options. */
const ANSWERS = {
  1: '16',
  2: '8',
  3: '7/16',
  4: '0.1101',
  5: '7',
  6: '15',
  7: /j ?2$/,
  8: '3',
  9: '64',
  10: /at most/,
  11: '8',
  12: '1/128',
  13: '10',
  14: /scrambled/,
};

async function answerQuestion(quiz, answer) {
  const expectVerdict = async (verdict) => {
    await button(quiz, 'Check').click();
    await expect(quiz.getByRole('status')).toContainText(verdict);
  };
  await expect(quiz.getByRole('status'), 'No verdict is left from the last lesson').toBeEmpty();
  const isChoice = answer instanceof RegExp;
  await (isChoice ? quiz.getByRole('radio').first().check() : box(quiz, 'Your answer').fill('999'));
  await expectVerdict('Not yet.');
  await (isChoice
    ? quiz.getByRole('radio', { name: answer }).check()
    : box(quiz, 'Your answer').fill(answer));
  await expectVerdict(/^Right/);
}

test('a student works through every lesson, and goes on to build a rule', async ({ page }) => {
  await goTo(page, 'Learn');
  const lesson = page.getByRole('article');
  const count = await tabs(page, 'Lessons').count();
  expect(count).toBe(Object.keys(ANSWERS).length);
  let presses = 0;
  const met = [];
  for (let place = 0; place < count; place++) {
    await expect(tabs(page, 'Lessons').nth(place)).toHaveAttribute('aria-current', 'page');
    await expect(page, 'A lesson starts with its own controls').not.toHaveURL(/knobs|shape|fixed/);
    await expectComplete(page);
    await expect(lesson.getByRole('heading').first()).toBeInViewport();
    const id = Number(/lesson=(\d+)/.exec(page.url())?.[1] ?? 1);
    met.push({ id, text: await textOfLesson(lesson) });
    const screens = await page.evaluate(() => document.documentElement.scrollHeight / innerHeight);
    expect.soft(screens, `The screens of lesson ${id}`).toBeLessThanOrEqual(3);
    for (const knob of await lesson.getByRole('slider').all()) {
      const before = await knob.inputValue();
      await knob.press(before === (await knob.getAttribute('min')) ? 'ArrowRight' : 'ArrowLeft');
      await expect(knob).not.toHaveValue(before);
      presses++;
    }
    for (const control of await lesson
      .getByRole('button', { name: /^(Next step|Digit 5 of x1|Shallowest)/ })
      .all()) {
      await control.click();
      presses++;
    }
    await expectComplete(page);
    await answerQuestion(lesson.locator('.quiz'), ANSWERS[id]);
    await expect(tabs(page, 'Lessons').nth(place)).toHaveAccessibleName(/answered$/);
    await lesson.locator('.lesson-next a').click();
  }
  expect(presses).toBeGreaterThan(25);
  const { taught, early } = wordsUsedTooEarly(met);
  expect(taught).toBeGreaterThan(40);
  expect(early, 'Words that are used before they are taught').toEqual([]);
  await expect(vector(page)).toHaveText(construct().generatingVector.join(', '));
  await page.goBack();
  await expect(tabs(page, 'Lessons').last()).toHaveAttribute('aria-current', 'page');
  await expectComplete(page);
});

const READY_MADE = readFileSync('docs/guide/teach.md', 'utf8').match(/(?<=:8642\/)#[^)]+/g);

/** Follows each link and saves its first figure, and then goes back through them all. */
async function showAndSave(page, links) {
  const cardsOnShow = () => page.locator('main .card h2').allInnerTexts();
  const shown = [];
  for (const link of links) {
    await page.evaluate((hash) => (location.hash = hash), link);
    await expect(tabs(page, 'Views').and(page.locator('[aria-current]'))).toHaveAttribute(
      'href',
      new RegExp(`^${/#view=\w+/.exec(link)}`),
    );
    await expectComplete(page);
    shown.push(await cardsOnShow());
    const figure = page.locator('.card:has(.plot[role=img])').first();
    await figure.locator('summary').click();
    const svg = String(await downloaded(page, () => button(figure, 'SVG').click()));
    expect(svg).toMatch(/^<svg[^]*<path/);
    expect(svg).not.toMatch(/NaN|undefined/);
  }
  for (const titles of shown.slice(0, -1).reverse()) {
    await page.goBack();
    await expect.poll(cardsOnShow).toEqual(titles);
  }
  await expectComplete(page);
}

test('a lecturer shows every ready-made link @long', async ({ page }) => {
  expect(READY_MADE.length).toBeGreaterThanOrEqual(8);
  await showAndSave(page, READY_MADE);
});

test('a lecturer shows every view and some ready-made links, and saves figures', async ({ page }) => {
  await page.getByLabel('Preset').selectOption('Sixteen points, for the board');
  await button(page, 'Use the dark theme').click();
  for (const view of await each(tabs(page, 'Views'))) await follow(page, view);
  await goTo(page, 'Projections');
  for (const picture of (await each(tabs(page, 'Pictures'))).reverse()) await follow(page, picture);
  await goTo(page, 'Paper');
  // Some tables are left before they are complete, as in a talk.
  for (const table of await each(tabs(page, 'Tables'))) await table.click();
  await expectComplete(page);
  await goTo(page, 'Explore');
  await expect(vector(page), 'The settings have lasted').toHaveText('1, 10, 8, 12');

  await showAndSave(page, READY_MADE.slice(0, 2));
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a lecturer pins three orders, shows them on the whole screen, and takes the figure away @long', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.getByLabel('Preset').selectOption('Sixteen points, for the board');
  await page.getByRole('button', { name: /^Pin d/ }).click();
  await expectComplete(page);
  const figure = card(page, 'Worst-case error');
  await expect(figure).toBeInViewport({ ratio: 0.99 });
  await figure.getByRole('button', { name: 'Full screen' }).click();
  await slider(figure, /^m$/).fill('8');
  await expect(figure).toContainText(/falls like .* for d\s=\s1,\s2,\s3/);
  await expect(page).toHaveURL(/m=8/);
  await expectComplete(page);
  await figure.locator('summary').click();
  const csv = String(await downloaded(page, () => button(figure, 'CSV').click()));
  for (const d of [1, 2, 3]) expect(csv.split('\n')[0]).toContain(`Lattice (d = ${d})`);
  await button(figure, 'Leave full screen').click();

  for (const view of ['Projections', 'Construction', 'Integration', 'Learn']) {
    await goTo(page, view);
    await page.locator('.card:has(.plot)').first().getByRole('button', { name: 'Full screen' }).click();
    await expectComplete(page);
    await expect(page.locator('.card-full .plot').last()).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press('Escape');
  }
  await goTo(page, 'Explore');
  await expect(card(page, 'Points').locator('.plot'), 'The pins have lasted').toHaveCount(3);
});

test('a researcher builds a rule, compares and tries it, exports it, and opens it again', async ({
  page,
}) => {
  const settings = { m: 9, s: 7, alpha: 3, d: 3, weights: '0.5^j', orderWeights: 'k!' };
  const rule = construct(settings);
  await slider(page, 'Size m').fill('9');
  await box(page, 'Dimension').fill('7');
  await box(page, 'Smoothness').fill('3');
  await box(page, 'Interlacing factor').fill('3');
  await box(page, 'Weights').clear();
  await box(page, 'Weights').pressSequentially('0.5^j');
  await page.getByText('More', { exact: true }).click();
  await page.getByLabel('Kind of weights').selectOption('pod');
  await page.getByLabel('Compare with').selectOption('niederreiter');
  await expectComplete(page);
  await expect(vector(page)).toHaveText(rule.generatingVector.join(', '));
  expect(await currentRow(page)).toContain(rule.bound);

  await goTo(page, 'Projections');
  await page.getByLabel('Vertical').selectOption('7');
  await page.getByLabel('Point n').fill('100');
  const point = points(rule, { start: 100, count: 1 });
  await expect(page.locator('.digit-value')).toHaveText([String(point[0]), String(point[6])]);

  await goToExperiments(page);
  const integrand = 'exp(x[1]*x[7])';
  await box(page, 'Integrand').fill(integrand);
  await expectComplete(page);
  expect(await numbers(card(page, 'Estimates'))).toContain(integrate(rule, { integrand }).estimate);

  const file = await downloaded(page, () => button(page, 'Export JSON').click());
  expect(String(file)).toBe(write(rule).text);
  await button(page, 'Other export formats').click();
  await page.getByLabel('Format', { exact: true }).selectOption('csv');
  const csv = String(await downloaded(page, () => button(page, 'Download').click()));
  expect(csv.trim().split(/[\n,]/).map(Number)).toEqual([...points(rule)]);
  await page.keyboard.press('Escape');

  await goTo(page, 'Explore');
  await page.getByLabel('Preset').selectOption('Sixteen points, for the board');
  await expect(vector(page)).toHaveText('1, 10, 8, 12');
  await button(page, 'Import').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer: file });
  await button(card(page, 'Imported nets'), 'Use its settings').click();
  await expect(vector(page)).toHaveText(rule.generatingVector.join(', '));
  await settled(page);
  expect((await currentRow(page)).slice(4)).toContain(evaluate(rule));
  expect(String(await downloaded(page, () => button(page, 'Export JSON').click()))).toBe(String(file));
});
