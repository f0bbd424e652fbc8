// A file says what it shows, away from the page that made it.
import { readFileSync } from 'node:fs';
import { button, card, expect, test } from './fixtures.ts';

async function save(page, title, format) {
  await card(page, title).locator('summary').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(card(page, title), format).click(),
  ]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

/** The words that are drawn in an SVG file, as a strict reader of XML finds them. */
const wordsOf = (page, svg) =>
  page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    if (parsed.querySelector('parsererror')) throw new Error('The file is not well formed.');
    return [...parsed.querySelectorAll('text')].map((text) => text.textContent.trim()).join(' ');
  }, svg);

test('a chart states its settings, has no cursor band, and has every curve in its CSV', async ({
  page,
  open,
}) => {
  await open('m=6&s=3&alpha=3&weights=0.5^j');
  const svg = await save(page, 'Error bound', 'SVG');
  expect(svg.name).toBe('decay_s3_alpha3_d2_weights-0.5j.svg');
  expect(await wordsOf(page, svg.text)).toContain('s = 3; α = 3; d = 2; weights 0.5^j.');
  expect(svg.text).not.toContain('stroke-width="12"');

  const csv = await save(page, 'Error bound', 'CSV');
  expect(csv.text).toMatch(/^m,N,.*,s,alpha,d,weights\n4,16,.*,3,3,2,0\.5\^j\n/);
  const drawn = await card(page, 'Error bound')
    .locator('.js-plotly-plot')
    .evaluate(({ data }) => data.map(({ y }) => y));
  expect(drawn).toHaveLength(4);
  expect(csv.text.split(/[,\n]/).map(Number)).toEqual(expect.arrayContaining(drawn.flat()));
});

test('errors state their integrand and randomization, and a formula stays text', async ({ page, open }) => {
  await open('view=integration&m=5&s=2&integrand=-(x[1]<0.3)&randomizations=scramble&replications=8');
  const svg = await save(page, 'Estimated error', 'SVG');
  expect(svg.name).toContain('_integrand-x-1-0.3_randomize-scramble_replications8');
  expect(await wordsOf(page, svg.text)).toContain('integrand -(x[1]<0.3); Owen scrambling; 8 replications');
  expect((await save(page, 'Estimates', 'CSV')).text).toContain(",'-(x[1]<0.3),scramble,8,1\n");
});

test('a paper table keeps its groups in LaTeX, and states the paper’s settings and not the link’s', async ({
  page,
  open,
}) => {
  await open('view=paper&table=2&s=9');
  const { name, text } = await save(page, 'Table 2', 'LaTeX');
  expect(name).toBe('table-2_s3_weights-1.tex');
  expect(text).toMatch(/\\multicolumn\{6\}\{c\}\{\$\\alpha += d = 3\$\}/);
  expect(text).toContain('$m$ & computed & printed & computed');
});

test('colours that the page explains in a caption have a key in the file', async ({ page, open }) => {
  await open('view=projections&m=6&s=2&boxes=3,3&randomize=shift&seed=4');
  const words = await wordsOf(page, (await save(page, /^Projection/, 'SVG')).text);
  expect(words).toMatch(/A box with too many points A box with too few .*digital shift; seed 4\./);
});

test('a lesson’s figures state its own settings, and not those of the link @long', async ({ page, open }) => {
  await open('view=learn&lesson=4&m=9&s=7&knobs=3&fixed=1:1:0,2:1:1');
  expect((await save(page, 'Weaving digits', 'SVG')).name).toMatch(/^weaving-digits_m6_s2_alpha3_d3_/);
  expect(await wordsOf(page, (await save(page, 'Fair regions', 'SVG')).text)).toContain('x1 = 0.0, x2 = 0.1');
});
