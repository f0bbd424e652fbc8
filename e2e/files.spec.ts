import { construct, evaluate, points, read, standardNet, write } from '../dist/lib/index.js';
import {
  button,
  card,
  currentRow,
  downloaded,
  drop,
  expect,
  expectClose,
  goToExperiments,
  paperColumn,
  saved,
  settled,
  test,
  vector,
} from './fixtures.ts';
import { interceptLdData, pinStandIn, STAND_IN } from './ld-data.ts';

const rule = construct({ m: 6, s: 3, modulus: 73 });

test('every format downloads from the dialog, with a warning when digits are dropped', async ({
  page,
  open,
}) => {
  await open('m=8&s=2&d=4');
  const shown = construct({ m: 8, s: 2, d: 4 });
  await button(page, 'Other export formats').click();
  const get = async (format) => {
    await page.getByLabel('Format', { exact: true }).selectOption(format);
    return String(await downloaded(page, () => button(page, 'Download').click()));
  };
  for (const format of [
    'json',
    'plattice',
    'dnet',
    'dnet-components',
    'python',
    'julia',
    'matlab',
    'col',
    'ssj',
  ])
    expect(await get(format)).toBe(write(shown, format).text);
  await expect(page.getByRole('alert')).toContainText('keeps 31 of the 32 digits');
  expect((await get('csv')).trim().split(/[\n,]/).map(Number)).toEqual([...points(shown)]);
  await page.getByLabel('Order', { exact: true }).selectOption('gray');
  await page.getByLabel('Format', { exact: true }).selectOption('npy');
  const npy = await downloaded(page, () => button(page, 'Download').click());
  expect(points(read(npy))).toEqual(points(shown, { order: 'gray' }));
});

test('an imported net is shown, kept over a reload, interlaced, converted and removed', async ({
  page,
  open,
}) => {
  const text = write(await standardNet('sobol-2003', { m: 12, s: 6, d: 1 }), 'dnet').text;
  await open('m=6&s=3&nets=');
  await button(page, 'Import').click();
  await page.locator('input[type=file]').setInputFiles({
    name: 'mine.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(`\ufeff${text}`, 'utf16le'),
  });
  await expect(page.getByRole('img', { name: /mine.txt \(d = 1\): 64 points/ })).toBeVisible();
  await page.getByLabel('Interlace by').selectOption('2');
  const { exact } = paperColumn({ table: 4, net: 'sobol', d: 2 });
  await expect(page.getByRole('img', { name: /mine.txt \(interlaced\): 64 points/ })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('img', { name: /mine.txt \(interlaced\): 64 points/ })).toBeVisible();
  await settled(page);
  expectClose((await currentRow(page))[4], exact[2]);
  await expect(card(page, 'Error bound')).toContainText('mine.txt');

  await button(page, 'Convert').click();
  await page.getByLabel('Format', { exact: true }).selectOption('dnet');
  expect(String(await downloaded(page, () => button(page, 'Download').click()))).toBe(
    write(read(text), 'dnet', { d: 2 }).text,
  );
  await page.keyboard.press('Escape');
  await button(page, 'Remove').click();
  await expect(page.getByText('Removed mine.txt')).toBeVisible();
  await page.reload();
  await expect(vector(page)).toBeVisible();
  await expect(page.getByText('mine.txt')).toHaveCount(0);
});

test('points that are no net open as a cloud, are counted in boxes, and are kept', async ({ page, open }) => {
  // The quadrants hold 4, 2, 1 and 3 of these ten points.
  const rows = [11, 23, 32, 44, 71, 93, 27, 66, 78, 89].map((xy, n) => [
    Math.floor(xy / 10) / 10,
    (xy % 10) / 10,
    n / 10,
  ]);
  await open('m=4&s=3&nets=');
  await drop(page, 'ten.csv', rows.join('\n'));
  await expect(page.getByRole('img', { name: /ten.csv: 10 points, x1 against x2$/ })).toBeVisible();
  await expect(page.getByText(/ten.csv is no digital net.*need a net/)).toBeVisible();
  await button(page, 'Count in boxes').click();
  await expect(card(page, 'Projection').first()).toContainText('ten.csv: 1 to 4, for a mean of 2.5.');
  await page.getByRole('link', { name: 'Triples' }).click();
  await page.reload();
  await expect(page.getByRole('img', { name: /ten.csv: a cube of 10 points/ })).toBeVisible();
  await page.getByRole('link', { name: 'Explore' }).click();
  await button(page, 'Remove').click();
  await expect(page.getByRole('img', { name: /ten.csv/ })).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(page.getByRole('img', { name: /ten.csv: 10 points/ })).toBeVisible();
});

test('a pasted rule can bring its settings', async ({ page, open }) => {
  await open('nets=');
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, write(rule).text);
  await button(card(page, 'Imported nets'), 'Use its settings').click();
  await expect(vector(page)).toHaveText(construct({ m: 6, s: 3 }).generatingVector.join(', '));
  await settled(page);
  expect((await currentRow(page))[4]).toBe(evaluate(rule));
});

test("a file's name stays text in the page, in plots, in CSV and in LaTeX", async ({ page, open }) => {
  const name = '=1+1 <a href="x">$b_$&%.json';
  await open('m=6&s=3&nets=');
  await drop(page, name, write(rule).text);
  await expect(card(page, 'Error bound').locator('.plot')).toContainText(name);
  await settled(page);
  await expect(page.locator('.content a')).toHaveCount(0);
  expect(String(await saved(page, 'Error bound', 'SVG'))).not.toContain('<a ');
  expect(String(await saved(page, 'Comparison by', 'LaTeX'))).toContain('\\$b\\_\\$\\&\\%.json');
  await goToExperiments(page);
  await expect(card(page, 'Estimates')).toContainText(name);
  expect(String(await saved(page, 'Estimates', 'CSV'))).toContain(
    `\n"'=1+1 <a href=""x"">$b_$&%.json (interlaced)",64,`,
  );
});

test('a damaged file names its line, and an unknown bit order is asked for @long', async ({ page, open }) => {
  await open();
  await drop(page, 'cut.txt', '# dnet\n2\n2\n4\n2\n2 1\n3');
  await expect(page.getByRole('alert')).toContainText('cut.txt: Line 7: expected 2 numbers');
  await page.getByLabel('Or paste its text').fill('6 5 3\n7 1 2');
  await button(page, 'Open the text').click();
  await button(page, 'Least significant').click();
  await page.getByRole('link', { name: 'Projections' }).click();
  await page.getByLabel('All pairs of').selectOption({ index: 2 });
  await expect(page.locator('.digit-value')).toHaveText(['0.375', '0.875']);
});

test('blocked storage is reported, and the net is shown all the same @cold @long', async ({ page, open }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  await open('m=6&s=3');
  await drop(page, 'rule.json', write(rule).text);
  await expect(page.getByText('full or blocked, so rule.json will be gone after a reload')).toBeVisible();
  await expect(page.getByRole('img', { name: /rule.json \(interlaced\): 64 points/ })).toBeVisible();
});

test('a record of version 1 opens, and one from a later version is left alone', async ({ page, open }) => {
  await open();
  await page.evaluate(async () => {
    const net = {
      base: 2,
      m: 2,
      s: 2,
      d: 1,
      rows: 2,
      entries: Uint8Array.of(1, 0, 0, 1, 0, 1, 1, 0),
      format: 'SSJ',
      settings: {},
      warnings: [],
    };
    const request = indexedDB.open('interlace');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction('nets', 'readwrite');
    transaction
      .objectStore('nets')
      .put({ version: 1, id: 'file-old', name: 'old', added: 1, d: 1, net }, 'file-old');
    transaction.objectStore('nets').put({ version: 3 }, 'file-new');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await open('m=4&s=2&d=1&nets=file-old', { loads: true });
  await expect(page.getByRole('img', { name: 'old: 4 points, x1 against x2, t = 0' })).toBeVisible();
  await expect(page.getByText('stored by a newer Interlace')).toBeVisible();
});

test.describe('Niederreiter-Xing @cold', () => {
  const { exact } = paperColumn({ table: 3, net: 'sobol', s: 2 });
  const expectShown = async (page) => {
    await expect(page.getByRole('img', { name: /Niederreiter-Xing: 1,024 points/ })).toBeVisible();
    await settled(page);
    expectClose((await currentRow(page))[4], exact[6]);
  };

  test.beforeEach(({ page }) => pinStandIn(page));

  test('is fetched once, when it is picked, and then kept', async ({ page, open }) => {
    const requested = await interceptLdData(page, () => STAND_IN);
    await open('s=2&nets=niederreiter-xing');
    await open('s=2&nets=');
    expect(requested).toEqual([]);
    await page.getByLabel('Compare with').selectOption('niederreiter-xing');
    await expectShown(page);
    await page.reload();
    await expectShown(page);
    expect(requested).toEqual([
      expect.stringMatching(
        /LDData\/47cf51ab13077789880afdf9fba5a1d9e8306a66\/dnet\/mps.nx_b2_m30_s4_Cs.txt$/,
      ),
    ]);
  });

  for (const [cause, fileOf] of [
    ['SHA-256', () => `${STAND_IN} `],
    ['network', () => undefined],
  ]) {
    test(`names its file when the ${cause} check fails, and takes it by drag and drop @long`, async ({
      page,
      open,
      guard,
    }) => {
      await interceptLdData(page, fileOf);
      if (cause === 'network') guard.expect(/Failed to load resource/);
      await open('s=2&nets=niederreiter-xing');
      await button(page, 'Download').click();
      await expect(page.getByText(/Could not download/)).toContainText(
        new RegExp(`mps.nx_b2_m30_s4_Cs.txt.*${cause}`),
      );
      await drop(page, 'any name.txt', STAND_IN);
      await expectShown(page);
    });
  }
});

test('the dialog says how each format may be randomized, and whether a part is a rule', async ({
  page,
  open,
}) => {
  await open('m=8&s=2');
  await button(page, 'Other export formats').click();
  const usage = page.getByLabel('How to use the points');
  await expect(usage).toContainText(/lattice is no rule.*before interlacing/);
  await page.getByLabel('Format', { exact: true }).selectOption('dnet');
  await expect(usage).toContainText(/digital shift only.*randomize="DS"/);
  await page.getByLabel('Net', { exact: true }).selectOption('sobol');
  await page.getByLabel('Format', { exact: true }).selectOption('csv');
  await expect(usage).toContainText(/are a rule too.*digital shift only/);
});
