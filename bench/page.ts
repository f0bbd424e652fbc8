import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { launchOptions, serveSite } from '../scripts/tools.js';
import { standardNet, write } from '../src/index.ts';
import { against, digits, median, printTable } from './measure.ts';

/**
 * Runs in the page: does something to an element, and returns the milliseconds until the cards with these titles
 * have drawn their new results. It is text, so that no build step adds helpers that the page lacks.
 */
const TIME_ACTION = `async ([selector, value, titles]) => {
  const frame = () => new Promise(requestAnimationFrame);
  const element = document.querySelector(selector);
  const began = performance.now();
  if (value === null) element.click();
  else {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(element, value);
    element.dispatchEvent(new Event('input', { bubbles: true }));
  }
  const isBusy = () => [...document.querySelectorAll('[data-stale=true] h2')].some((title) => titles.some((t) => title.textContent.startsWith(t)));
  do await frame(); while (isBusy());
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - began;
}`;

const WATCH_FRAMES = `{
  window.longestFrame = 0;
  let last = performance.now();
  const tick = () => {
    longestFrame = Math.max(longestFrame, performance.now() - last);
    last = performance.now();
    requestAnimationFrame(tick);
  };
  tick();
}`;

/** Runs in the page while the pointer is down on the cubes: drags for 60 frames, and returns the milliseconds of each. */
const TIME_TURNING = `async () => {
  const cubes = document.querySelector('.turntable');
  const canvas = cubes.querySelector('canvas');
  const frame = () => new Promise(requestAnimationFrame);
  const before = canvas.toDataURL();
  const times = [];
  for (let i = 1, last = await frame(); i <= 60; i++) {
    cubes.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, pointerId: 1, clientX: 4 * i, clientY: i }));
    // A frame counts only once React has drawn the move, which it does in a task of its own.
    await new Promise((resolve) => new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(canvas, { attributes: true }));
    const now = await frame();
    times.push(now - last);
    last = now;
  }
  if (canvas.toDataURL() === before) throw new Error('The cubes did not turn.');
  return times;
}`;

/** The page keeps slow results across a reload, and a benchmark has to compute them. */
const FORGET_RESULTS = `new Promise((resolve) => {
  indexedDB.deleteDatabase('interlace-results').onsuccess = () => resolve(true);
})`;

const slider = (label: string): string => `input[type=range][aria-label="${label}"]`;

async function measure(page: Page, address: string): Promise<string[][]> {
  const settle = async (): Promise<void> => {
    await page.waitForFunction(
      'document.querySelector(".main-svg") && !document.querySelector("[aria-busy=true]")',
      null,
      { timeout: 60_000 },
    );
    await page.waitForTimeout(400);
  };
  const open = async (hash: string): Promise<void> => {
    // A file of the same origin, where the page itself is not running.
    await page.goto(`${address}icon.svg`);
    await page.evaluate(FORGET_RESULTS);
    await page.goto(`${address}#${hash}`);
    await settle();
  };
  const time = async (selector: string, value: number | null, ...titles: string[]): Promise<number> => {
    const milliseconds = await page.evaluate<number>(
      `(${TIME_ACTION})(${JSON.stringify([selector, value, titles])})`,
    );
    await settle();
    return milliseconds;
  };
  const row = (name: string, times: number[], target: number): string[] => [
    name,
    against(median(times), '≤', target),
    digits(Math.max(...times)),
  ];

  // Each move starts from the default settings, and none is to a result that the page has seen.
  const timeMoves = async (hash: string, figure: string): Promise<number[]> => {
    const moves = [];
    await open(hash);
    for (const [label, home, values] of [
      ['Size m', 10, [9, 11, 12]],
      ['Dimension s', 5, [4, 6, 7]],
      ['Smoothness α', 2, [3, 4]],
      ['Interlacing factor d', 2, [3]],
    ] as const) {
      for (const value of values) {
        moves.push(await time(slider(label), value, 'Points', figure));
        await time(slider(label), home);
      }
    }
    return moves;
  };
  const worstCaseMoves = await timeMoves('view=explore&criterion=worst-case', 'Worst-case error');
  const moves = await timeMoves('view=explore', 'Error bound');

  await page.evaluate(`location.hash = 'm=20&s=20'`);
  await page.waitForSelector('[aria-busy=true]');
  const responses = [];
  for (let i = 0; i < 5; i++)
    responses.push(await page.evaluate<number>(`(${TIME_ACTION})(['.more summary', null, []])`));

  await open('view=projections&m=20&s=2');
  const zooms = [];
  for (const direction of ['in', 'in', 'in', 'in', 'in', 'out', 'out', 'out', 'out', 'out'])
    zooms.push(await time(`[aria-label="Zoom ${direction}"]`, null));

  await open('view=projections&m=14&picture=cube');
  await page.locator('.turntable').hover();
  await page.mouse.down();
  const frames = await page.evaluate<number[]>(`(${TIME_TURNING})()`);
  await page.mouse.up();
  const meanFrame = frames.reduce((sum, frame) => sum + frame) / frames.length;

  const maps = [];
  for (const heat of ['t', 'share']) {
    await open(`view=projections&m=12&s=2&heat=${heat}`);
    maps.push(await time('.foldable .number-input', 50, 'Heat map'));
  }

  await open('view=explore');
  const large = write(await standardNet('sobol', { m: 32, s: 21_201, d: 1 }), 'dnet').text;
  const buffer = Buffer.from(
    large
      .replace(/^\d+ \d.*/gm, (line) => line.replace(/\d+/g, (word) => String(Number(word) * 2 ** 16)))
      .replace(/^32 # rows/m, '48')
      .replace(/^#.*\n/gm, ''),
  );
  await page.getByRole('button', { name: 'Import' }).click();
  await page.locator('input[type=file]').waitFor({ state: 'attached' });
  const folder = mkdtempSync(join(tmpdir(), 'interlace-'));
  writeFileSync(join(folder, 'large.txt'), buffer);
  await page.evaluate(WATCH_FRAMES);
  const began = performance.now();
  await page.locator('input[type=file]').setInputFiles(join(folder, 'large.txt'));
  await page.getByRole('img', { name: /large.txt.*points/ }).waitFor();
  const opening = performance.now() - began;
  rmSync(folder, { recursive: true });

  return [
    row('New plots after a slider move', moves, 250),
    row('The same under worst-case', worstCaseMoves, 300),
    row('A control responds while m = 20 runs', responses, 150),
    row('Two plots of 2²⁰ points redraw after a zoom', zooms, 150),
    // A frame lasts a whole number of the screen's ticks, so a median would be 17 or 33 and say little.
    [
      'A frame of two turning cubes of 2¹⁴ points (mean)',
      against(meanFrame, '≤', 60),
      digits(Math.max(...frames)),
    ],
    row('Heat map for s = 50, m = 12, search included', maps, 2000),
    row(`A file of ${digits(buffer.length / 1e6)} MB and 21,201 dimensions opens`, [opening], 5000),
    ['The longest frame meanwhile', '', digits(await page.evaluate<number>('longestFrame'))],
  ];
}

export async function page(): Promise<void> {
  const { address, stop } = await serveSite();
  const browser = await chromium.launch(launchOptions());
  try {
    const tab = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
    printTable(
      `The page, in Chromium ${browser.version()} with no GPU`,
      ['Action', 'Median, ms', 'Longest, ms'],
      await measure(tab, address),
    );
  } finally {
    await browser.close();
    stop();
  }
}
