// What the releases showed for their links and their stored records is shown for good. The page may add to it.
import { readFileSync } from 'node:fs';
import { button, downloaded, expect, runAndSettle, test } from './fixtures.ts';
import { READERS, subjectOf } from './shown.ts';

function fixture(name) {
  const content = JSON.parse(readFileSync(`test/release/${name}.json`, 'utf8'));
  if (Object.keys(content).length === 0) throw new Error(`The fixture ${name} is empty.`);
  return content;
}

/** The accuracy that is promised for B. */
const TOLERANCE = 1e-11;

const isSame = (shown, released) =>
  shown === released ||
  (typeof shown === 'number' && Math.abs(shown - released) <= TOLERANCE * Math.abs(released));

/** Whether the released values are all there, each as often, in any order and among any others. */
function holds(shown, released) {
  const rest = [...shown];
  return released.every((value) => {
    const index = rest.findIndex((other) => isSame(other, value));
    return index >= 0 && rest.splice(index, 1);
  });
}

async function expectShown(page, { subject, facts }) {
  if (subject) await expect.poll(() => subjectOf(page)).toMatch(new RegExp(subject, 'i'));
  expect(Object.values(facts).flat(2), 'Released facts').not.toEqual([]);
  for (const [kind, released] of Object.entries(facts)) {
    const missing = async () => {
      const shown = await READERS[kind](page);
      return released.filter((fact) => !shown.some((other) => holds(other, fact)));
    };
    await expect.poll(missing, `Released ${kind} that the page no longer shows`).toEqual([]);
  }
}

async function openAndRun(page, open, link, options) {
  await open(link, { waits: false, ...options });
  await runAndSettle(page);
}

const LINKS = ['page/links', 'page/links-modulus-criterion', '37ba988/page/links'].flatMap(fixture);

/** Each takes several times as long as the others, and has no key that they lack. */
const SLOW_LINKS = [
  'view=integration&m=15&s=1&alpha=3&d=3&randomizations=shift,scramble',
  'view=paper',
  'view=paper&table=7',
];

/** Its criterion is at fault. A page that starts from it takes the default, and any other keeps its last settings. */
const FAULTY_LINK = 'm=5&s=3&base=3&criterion=walsh&order-weights=k%21&method=fft&embed=1&theme=light';

for (const released of LINKS.filter(({ link }) => !SLOW_LINKS.includes(link))) {
  test(`#${released.link} shows what it did`, async ({ page, open }) => {
    await openAndRun(page, open, released.link, { loads: released.link === FAULTY_LINK });
    await expectShown(page, released);
  });
}

for (const released of LINKS) {
  test(`#${released.link} shows what it did, in a page that starts from it @long`, async ({ page, open }) => {
    await openAndRun(page, open, released.link, { loads: true });
    await expectShown(page, released);
  });
}

/** Runs in the browser. JSON has no BigInt, byte array or undefined, so the fixture tags them. */
async function restore({ database, version, store, records, localStorage: items = {} }) {
  const revive = (value) => {
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map(revive);
    if ('$undefined' in value) return undefined;
    if ('$bigint' in value) return BigInt(value.$bigint);
    if ('$bytes' in value) return Uint8Array.from(atob(value.$bytes), (byte) => byte.charCodeAt(0));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item)]));
  };
  for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
  const request = indexedDB.open(database, version);
  request.onupgradeneeded = () => {
    const created = request.result.createObjectStore(store);
    for (const [key, record] of Object.entries(records)) created.put(revive(record), key);
  };
  await new Promise((resolve) => (request.onsuccess = resolve));
  request.result.close();
}

async function store(page, site, storage) {
  // A file of the same origin, so that the storage is in place before the page first runs.
  await page.goto(`${site}icon.svg`);
  await page.evaluate(restore, storage);
}

test('the nets and the theme that 03d00c2 stored open, whole, on every visit @cold', async ({
  page,
  site,
  open,
}) => {
  const { storage, visit, matrices } = fixture('page/storage');
  await store(page, site, storage);
  // The second visit reads whatever a migration wrote during the first.
  for (let visits = 0; visits < 2; visits++) {
    await openAndRun(page, open, visit.link);
    await expectShown(page, visit);
  }
  expect(matrices).not.toEqual({});
  for (const [name, released] of Object.entries(matrices)) {
    await button(page.getByRole('listitem', { name }), 'Convert').click();
    await page.getByLabel('Format', { exact: true }).selectOption('dnet');
    const file = String(await downloaded(page, () => button(page, 'Download').click()));
    expect(file.replace(/#.*/g, '').match(/\d+/g).join(' ')).toBe(released);
    await page.keyboard.press('Escape');
  }
});

test('the nets, results and answers that 37ba988 stored open, whole, on every visit @cold', async ({
  page,
  site,
  open,
}) => {
  const { databases, localStorage, visits } = fixture('37ba988/page/storage');
  expect([databases.length, visits.length]).toEqual([2, 3]);
  for (const database of databases) await store(page, site, { ...database, localStorage });
  for (const visit of [...visits, visits[0]]) {
    await openAndRun(page, open, visit.link);
    await expectShown(page, visit);
  }
  await expect(page.getByRole('complementary', { name: 'Status' })).toBeEmpty();
});

test('a published net that the release kept is used, with no new download @cold', async ({
  page,
  site,
  open,
}) => {
  const { storage } = fixture('page/storage');
  // The published matrices are not ours to ship. The release stored them like any others, under their file's name.
  const id = 'mps.nx_b2_m30_s8_Cs.txt';
  const record = Object.values(storage.records).find(({ name }) => name === 'matrices.txt');
  await store(page, site, { ...storage, records: { [id]: { ...record, id, name: id, d: 1 } } });
  await openAndRun(page, open, 'm=6&s=4&nets=niederreiter-xing');
  await expectShown(page, { facts: { projections: [['niederreiter-xing', 'N=64', 'x1,x2', 't=0']] } });
});
