// The guard of every test can fail. Each fault here is over long before its test ends.
import { expect, test } from './fixtures.ts';

/** Runs in the browser: puts some markup on the page for a moment. */
async function flash(html) {
  const part = document.createElement('div');
  part.innerHTML = html;
  document.querySelector('main').append(part);
  await new Promise(requestAnimationFrame);
  part.remove();
}

/** Runs in the browser: takes a part of the page away for a moment. */
async function blink(selector) {
  const part = document.querySelector(selector);
  const gap = document.createComment('');
  part.replaceWith(gap);
  await new Promise(requestAnimationFrame);
  gap.replaceWith(part);
}

const FAULTS = [
  [/in the console/, () => console.error('in the console')],
  [/Script error.*parse/, () => void setTimeout(() => document.querySelector('.a').parse('parse'))],
  [/Script error.*unheard/, () => void Promise.reject(new Error('unheard'))],
  [/Not a number: B is NaN/, flash, 'B is NaN'],
  [/Not a number: t = Infinity/, flash, '<i aria-label="t = Infinity"></i>'],
  [/Not a number: \[object Object/, flash, '[object Object]'],
  [/Not a number: NaN%/, () => document.querySelector('.card').setAttribute('title', 'NaN%')],
  [/Not a number: NaN points/, () => void (document.querySelector('h1').firstChild.data = 'NaN points')],
  [/Not a number: M0 NaN/, () => void new Path2D('M0 NaN')],
  [/error is on show/, flash, 'f is not a function'],
  [/Error boundary: It failed/, flash, '<p data-failed>It failed</p>'],
  [/there is no view/, blink, 'main'],
  [/there is no header/, blink, '#root > header'],
];

test('the guard sees each kind of fault, however brief', async ({ page, open, guard }) => {
  await open('m=4&s=2');
  for (const [pattern, provoke, argument] of FAULTS) {
    guard.check();
    await page.evaluate(provoke, argument);
    await expect(() => expect(guard.check).toThrow(pattern)).toPass({ timeout: 5000 });
    guard.expect(pattern);
  }
  guard.expect(/in a worker/);
  await page.workers()[0].evaluate(() => console.error('in a worker'));
});

test('the guard sees a page that never starts @cold', async ({ page, site, guard }) => {
  await page.setContent('<div id="root"></div>');
  await expect(guard.finish()).rejects.toThrow('it never started');
  await page.goto(site);
});

test('the guard sees a request to another host, and the request does not arrive', async ({
  page,
  open,
  host,
  guard,
}) => {
  await open('m=4&s=2');
  // The test's own server, under a name that is not the site's.
  const address = host.notes.replace('127.0.0.1', 'localhost');
  guard.expect(/Requested http:\/\/localhost/, /Failed to load resource/);
  await expect(page.evaluate((url) => fetch(url, { mode: 'no-cors' }), address)).rejects.toThrow(
    'Failed to fetch',
  );
});

for (const tag of ['', '@cold']) {
  test(`a fault fails a test that has not asked for the guard, and has left the page ${tag}`, async ({
    page,
  }) => {
    test.fail();
    await page.evaluate(() => console.error('early'));
    await page.goto('about:blank');
  });
}
