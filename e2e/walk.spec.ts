// WALK_SEED chooses other walks, and WALK_STEPS a longer one.
import { VIEWS } from '../app/link/choices.ts';
import { button, expect, settled, test, vector } from './fixtures.ts';
import { createWalker } from './walk.ts';

const SEED = Number(process.env.WALK_SEED ?? 1);
const STEPS = Number(process.env.WALK_STEPS ?? 40);

/** Places that a walk from the first page of a view would seldom reach. They get shorter stretches. */
const CORNERS = [
  ...['cube', 'regions', 'cells'].map((picture) => `projections&picture=${picture}`),
  ...[3, 4, 9, 10, 12].map((lesson) => `learn&lesson=${lesson}`),
];

/** Most steps wait this long for results. The others come while work is under way. */
const PATIENCE_MS = 600;

const pause = (page) =>
  page
    .waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, { timeout: PATIENCE_MS })
    .catch(() => undefined);

test(`a random walk over every visible control, with seed ${SEED} @cold @long`, async ({
  page,
  open,
  guard,
}) => {
  test.setTimeout(60_000 + 4000 * STEPS * (VIEWS.length + CORNERS.length / 4));
  // The walk may ask for published files. It gets a wrong one, and no request leaves the machine.
  await page.route('https://raw.githubusercontent.com/**', (route) =>
    route.fulfill({ body: 'wrong', headers: { 'Access-Control-Allow-Origin': '*' } }),
  );
  await open('m=5&s=3');
  const walker = await createWalker(page, SEED);
  const follow = async (link) => {
    await page.keyboard.press('Escape');
    await page.evaluate((hash) => (location.hash = hash), link);
  };
  try {
    // A stretch starts in each view, and goes where it will.
    for (const view of [...VIEWS, ...CORNERS]) {
      await follow(`view=${view}&m=5&s=3`);
      await pause(page);
      await walker.drag();
      for (let i = 0; i < (CORNERS.includes(view) ? STEPS / 4 : STEPS); i++) {
        // The links that the walk follows are valid, so a fault in one was written by a control.
        expect(await page.locator('.link-faults').allInnerTexts()).toEqual([]);
        await walker.step();
        if (walker.below(4) > 0) await pause(page);
        if (walker.below(25) === 0) await walker.goBack();
        guard.check();
      }
    }
    // Whatever has happened, the page still does its job.
    await follow('m=4&s=2');
    await expect(vector(page)).toHaveText('1, 10, 8, 12');
    await settled(page);
    await expect(button(page, 'Export JSON')).toBeEnabled();
    guard.check();
  } catch (error) {
    console.log([`WALK_SEED=${SEED} WALK_STEPS=${STEPS} took these steps:`, ...walker.steps].join('\n'));
    throw error;
  }
  console.log(`The walk used ${walker.uses.size} different controls in ${walker.steps.length} steps.`);
  expect(walker.uses.size).toBeGreaterThan(Math.min(STEPS, 60));
});
