// Reads what the page shows as plain facts, free of wording and layout. When the page's markup changes, this file
// follows it, and the facts recorded in test/release/page stay as they are.
import { card, saved } from './fixtures.ts';

const NET_NAMES = [
  ['sobol-2003', /Sobol.*2003/],
  ['sobol', /Sobol/],
  ['niederreiter-xing', /Xing/],
  ['niederreiter', /Niederreiter/],
  ['korobov', /Korobov/],
  ['random-vector', /random vector/i],
  ['random', /random points/i],
  ['import', /\.(json|txt)/],
];

const netOf = (label) => NET_NAMES.find(([, pattern]) => pattern.test(label))?.[0] ?? 'lattice';

function numbersIn(text) {
  const plain = text.replace(/\s×\s10−/g, 'e-').replace(/(\d),(?=\d{3}\b)/g, '$1');
  return (plain.match(/\d+(\.\d+)?(e-\d+)?/g) ?? []).map(Number);
}

const plots = (page, read) => page.locator('main .js-plotly-plot').evaluateAll(read);

const plotLabels = (page) =>
  page.locator('main .plot').evaluateAll((all) => all.map((plot) => plot.ariaLabel));

async function savedRows(page, title) {
  if ((await card(page, title).count()) === 0) return [];
  const lines = String(await saved(page, title, 'CSV')).split('\n');
  // The settings follow the numbers, from the column m on.
  const width = lines[0]
    .replace(/"[^"]*"/g, '')
    .split(',')
    .lastIndexOf('m');
  return lines.map((line) =>
    line.split(',').slice(0, width).filter(Boolean).map(Number).filter(Number.isFinite),
  );
}

/** Each reader gives a list of facts, and each fact is a list of numbers and names. */
export const READERS = {
  /** The full values in each row of a table, and in each card outside its tables. */
  rows: (page) =>
    page
      .locator('main :is(tr, .card)')
      .evaluateAll((parts) =>
        parts.map((part) =>
          [...part.querySelectorAll('data')]
            .filter((cell) => cell.closest('tr, .card') === part)
            .map((cell) => Number(cell.value)),
        ),
      ),

  /** The numbers in the text of each card, as they are rounded there. */
  text: async (page) => (await page.locator('main .card').allInnerTexts()).map(numbersIn),

  vectors: async (page) => {
    const whole = await page.getByRole('group', { name: 'Generating vector' }).allInnerTexts();
    const soFar = await page.locator('.slot strong').allInnerTexts();
    return [...whole, soFar.join(' ')].map((text) => [text.match(/\d+/g)?.join(' ') ?? '']);
  },

  /** The net, the number of points, the pair of coordinates and the t-value of each projection. */
  projections: async (page) => {
    return (await plotLabels(page)).flatMap((label) => {
      const [, count, x, y] = /([\d,]+) points.*?\b([xy]\d+).*?\b([xy]\d+)/.exec(label) ?? [];
      const t = /\bt\s=\s(\d+)/.exec(label)?.slice(1) ?? [];
      return count ? [[netOf(label), `N=${numbersIn(count)}`, `${x},${y}`, ...t.map((k) => `t=${k}`)]] : [];
    });
  },

  /** The net, the number of points, the three coordinates and the t-value of each cube. */
  cubes: async (page) =>
    (await plotLabels(page)).flatMap((label) => {
      const [, count, names, t] = /cube of ([\d,]+) points in (.*), t = (\d+)/.exec(label) ?? [];
      return count ? [[netOf(label), `N=${numbersIn(count)}`, names, `t=${t}`]] : [];
    }),

  /** The net, the points inside the region and its fair share. */
  regions: async (page) =>
    (await card(page, 'Fair regions').getByRole('status').allInnerTexts()).map((text) => [
      netOf(text),
      ...numbersIn(text),
    ]),

  /** The heights of the handles that shape f. */
  handles: async (page) => [
    await page
      .getByRole('slider', { name: 'handle' })
      .evaluateAll((all) => all.map(({ value }, i) => `${i + 1}:${value}`)),
  ],

  /** The rows of the errors that cancel. */
  cells: (page) => savedRows(page, 'Errors that cancel'),

  /** The lessons that are marked as answered. */
  answered: async (page) => [
    (await page.getByRole('link', { name: /answered$/ }).allInnerTexts()).map((text) => numbersIn(text)[0]),
  ],

  /** Each marked point of each curve. Lines without markers are guides. */
  marks: (page) =>
    plots(page, (all) =>
      all
        .flatMap(({ data }) => data.filter(({ mode }) => mode?.includes('markers')))
        .flatMap(({ x, y }) => Array.from(x, (across, i) => [across, y[i]])),
    ),

  /** The part of the plane that each plot shows. */
  windows: (page) =>
    plots(page, (all) => all.map(({ layout }) => [`${layout.xaxis.range} by ${layout.yaxis.range}`])),

  /** The coordinates along the grid of pairs. The heat map has them all, wherever the grid starts. */
  coordinates: (page) =>
    card(page, /grid/i)
      .locator('.js-plotly-plot')
      .evaluateAll((all) =>
        all.map(({ layout }) => layout.xaxis.ticktext.map((name) => name.replace(/<[^>]*>/g, ''))),
      ),

  /** The rows of the heat map. */
  heat: async (page) => savedRows(page, /heat map/i),

  /** Where the controls of a lesson stand. */
  knobs: async (page) => [
    await page
      .locator('article :is(input[type=range], input[type=number], input[type=checkbox], select)')
      .evaluateAll((all) =>
        all.map((input) => Number(input.type === 'checkbox' ? input.checked : input.value)),
      ),
  ],

  /** The theme, and whether the view stands alone. */
  frame: async (page) => [
    [
      await page.locator('html').getAttribute('data-theme'),
      (await page.getByRole('banner').count()) > 0 ? 'whole page' : 'embedded',
    ],
  ],
};

/** The titles of the lesson and of the cards. */
export const subjectOf = async (page) => (await page.locator('main :is(h2, h3)').allInnerTexts()).join('\n');
