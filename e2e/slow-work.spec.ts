// Finished slow work outlasts a reload.
import { button, card, currentRow, expect, settled, test, vector } from './fixtures.ts';

test.use({ isCold: true });

/** Estimated at over five seconds on any number of cores, and over in a few. */
const SLOW = 'm=14&s=400&method=fft';

/** Lists the jobs that the page sends to its workers, from each load on. */
async function recordJobs(page) {
  await page.addInitScript(() => {
    window.jobs = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      const [name, request] = (message.argumentList ?? []).map(({ value }) => value);
      if (request?.settings?.m === 14) window.jobs.push(name);
      postMessage.call(this, message, ...rest);
    };
  });
  return () => page.evaluate(() => window.jobs);
}

/** A read of the store waits for the writes before it, which a reload would cut off. */
const writesDone = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('interlace-results'));
    await result(database.transaction('results').objectStore('results').count());
    database.close();
  });

async function runToTheEnd(page, open) {
  await open(SLOW, { waits: false });
  await button(page, 'Run').click();
  await settled(page);
}

test('it is back after a reload, with no Run and no second search; but not in another release', async ({
  page,
  open,
}) => {
  const jobs = await recordJobs(page);
  await runToTheEnd(page, open);
  expect(await jobs()).toContain('search');
  const shown = async () => [await vector(page).innerText(), await currentRow(page)];
  const before = await shown();

  await writesDone(page);
  await page.reload();
  await card(page, 'The rule').waitFor();
  await settled(page);
  expect(await shown()).toEqual(before);
  expect(await jobs()).not.toContain('search');
  await page.getByLabel('Horizontal').fill('7');
  await expect(page.getByRole('img', { name: /lattice: 16,384 points, x7/ })).toBeVisible();

  // The same records, as another build would have left them.
  await page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('interlace-results'));
    const store = database.transaction('results', 'readwrite').objectStore('results');
    for (const key of await result(store.getAllKeys())) {
      const record = await result(store.get(key));
      if (!/^worker-[\w-]{8}\.js$/.test(record.engine)) throw new Error(`${record.engine} has no hash.`);
      store.put({ ...record, engine: 'worker-other.js' }, key.replace(record.engine, 'worker-other.js'));
      await result(store.delete(key));
    }
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
  });
  await page.reload();
  await button(page, 'Run').click();
  await expect.poll(jobs).toContain('search');
});

test('blocked storage is said, and the result is shown all the same @long', async ({ page, open }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  await runToTheEnd(page, open);
  await expect(vector(page)).toBeVisible();
  await expect(page.getByText('this result will be gone after a reload')).toBeVisible();
});
