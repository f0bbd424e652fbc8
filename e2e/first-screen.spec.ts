// What a newcomer meets: little to read, little to press, and no word without its meaning.
import { expectNoGraveFinding } from './axe.ts';
import { button, card, each, expect, slider, test } from './fixtures.ts';

/** Runs in the browser: what can be seen in the window. A word has a letter, so symbols count and numbers do not. */
function inSight() {
  const isSeen = (element, box = element.getBoundingClientRect()) =>
    box.width > 1 && box.top < innerHeight && element.checkVisibility({ opacityProperty: true });
  // A radio button that is drawn as a segment is seen by its label.
  const controls = [...document.querySelectorAll('a, button, input, select, textarea, summary')].filter(
    (control) => isSeen(control.closest('.segmented label') ?? control),
  );
  const texts = controls
    .filter(({ selectedOptions }) => selectedOptions)
    .map(({ selectedOptions }) => selectedOptions[0].text);
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { parentElement, data } = walker.currentNode;
    if (isSeen(parentElement) && !parentElement.closest('.skip, .visually-hidden')) texts.push(data);
  }
  const words = texts.flatMap((text) => text.split(/\s+/)).filter((word) => /\p{L}/u.test(word));
  return { controls: controls.length, words };
}

const meaning = (page) => page.getByRole('complementary', { name: 'Glossary' });
const term = (scope, text) => scope.locator('.term', { hasText: text }).first();

test('a first visit shows the whole result, with at most 30 controls and 150 words @cold', async ({
  page,
  open,
}) => {
  await open();
  const parts = ['Points', 'Error bound', 'Comparison by'].map((title) => card(page, title));
  for (const part of [...parts, slider(page, 'Interlacing factor'), button(page, 'Export JSON')])
    await expect(part).toBeInViewport({ ratio: 0.999 });
  await expect(card(page, 'Points').locator('.plot')).toContainText([/^Random/, /lattice/, /Sobol/]);
  await expect(card(page, 'Points')).toContainText(
    /exactly 2 points of the lattice, but 0 to \d+ random points/,
  );
  await expect(card(page, 'Error bound')).toContainText('Bound B on the squared error');

  const { controls, words } = await page.evaluate(inSight);
  expect(words).toEqual(expect.arrayContaining(['Explore', 'Five', 'squared', 'Ratio']));
  expect(words.length, words.join(' ')).toBeLessThanOrEqual(150);
  expect(controls).toBeGreaterThan(20);
  expect(controls).toBeLessThanOrEqual(30);

  await card(page, 'Points').hover();
  expect((await page.evaluate(inSight)).controls, 'A card shows its own under the pointer').toBe(
    controls + 4,
  );
  await page.getByRole('link', { name: 'See why' }).click();
  await expect(page.getByRole('link', { name: /^1\. / })).toHaveAttribute('aria-current', 'page');
});

test('a term is explained on hover and on focus, and leads to its lesson', async ({ page, open }) => {
  await open();
  for (const text of [
    /^t\s=\s1$/,
    /^B$/,
    'elementary box',
    'Theorem 2',
    'The paper',
    'Sobol’',
    'Rate',
    'Smoothness',
  ]) {
    await term(page, text).focus();
    await expect(meaning(page)).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Escape');
    await expect(meaning(page)).toHaveCount(0);
  }
  await term(page, 'elementary box').hover();
  await expect(meaning(page)).toContainText('halving its sides');
  await expectNoGraveFinding(page);
  await meaning(page).getByRole('link').click();
  await expect(page.getByRole('heading', { name: /t-values/ })).toBeVisible();
  await expect(meaning(page)).toHaveCount(0);
  await page.goBack();
  await term(page, 'Theorem 2').press('Enter');
  await expect(page.getByRole('heading', { name: /CBC/ })).toBeVisible();
});

test.describe('on a phone @cold', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('random points stand beside ours on the first screen, and a touch explains a term', async ({
    page,
    open,
  }) => {
    await open();
    const plots = await each(page.getByRole('img', { name: /^(Random|Interlaced polynomial).* points,/ }));
    expect(plots).toHaveLength(2);
    for (const plot of plots) await expect(plot).toBeInViewport({ ratio: 1 });
    await term(page, 'Size').tap();
    await expect(meaning(page)).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('textbox', { name: 'Size m' })).not.toBeFocused();
    await page.getByText('Interlace', { exact: true }).tap();
    await expect(meaning(page)).toHaveCount(0);
    await term(page, 'Size').tap();
    await meaning(page).getByRole('link').tap();
    await expect(page).toHaveURL(/view=learn/);
  });
});
