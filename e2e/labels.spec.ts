// A label or a caption says what its figure shows.
import { card, expect, saved, test } from './fixtures.ts';

const BARE_NET = /(?<!interlaced )(Sobol|Niederreiter|Korobov|random vector|polynomial lattice)/i;

for (const [hash, files] of [
  [
    'view=explore&nets=sobol,niederreiter,korobov,random-vector',
    { Points: 'SVG', 'Error bound': 'SVG', 'Comparison by': 'CSV' },
  ],
  ['view=projections&net=sobol', { Projection: 'SVG', 'Grid of pairs': 'SVG', 'Heat map': 'SVG' }],
  ['view=integration', { 'Estimated error': 'SVG', 'True error': 'CSV', Estimates: 'LaTeX' }],
  ['view=paper&table=2', { 'Table 2': 'CSV' }],
  ['view=learn&lesson=7', { 'Error bound': 'SVG' }],
]) {
  const tag = hash.startsWith('view=explore') ? '' : '@long';
  test(`${hash}: every interlaced net is called so, in saved files too ${tag}`, async ({ page, open }) => {
    await open(`${hash}&m=6&s=3`);
    for (const [title, format] of Object.entries(files)) {
      const file = String(await saved(page, title, format));
      expect(file, title).toContain('Interlaced Sobol');
      expect(file, title).not.toMatch(BARE_NET);
    }
    const texts = (await page.locator('.plot-label, .caption, .chip, th').allInnerTexts()).join('\n');
    expect(texts).toMatch(/Sobol/);
    expect(texts).not.toMatch(BARE_NET);
  });
}

test('points that are not interlaced are not called so', async ({ page, open }) => {
  await open('m=6&s=3&d=1');
  await expect(page.locator('.plot-label', { hasText: 'Sobol’' })).toHaveText(['Sobol’', 'Sobol’']);
  await open('view=projections&m=6&s=3&stage=components');
  await expect(card(page, 'Projection').locator('.plot-label', { hasText: 'Sobol’' })).toHaveText(
    'Sobol’ components',
  );
});

test('an error that grows is said to grow @long', async ({ page, open }) => {
  await open('view=integration&m=10&integrand=1/x[1]');
  const caption = await card(page, 'Estimated error').locator('.caption').textContent();
  expect(caption).toMatch(/error grows like N0\.\d\d.*do not settle/);
  expect(caption).not.toMatch(/falls like N\d|grows like N−/);
});
