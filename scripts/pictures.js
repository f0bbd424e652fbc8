// npm run pictures [-- name …] retakes the pictures of the README and the guides, from the built site.
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { palettePng } from './palette-png.js';
import { launchOptions, serveSite } from './tools.js';

const card = (name) => (page) => page.getByRole('region', { name, exact: true });

/** Each is the first screen of a link, or the part of it that `part` finds after any clicks of its own. */
const PICTURES = {
  explore: { link: '' },
  orders: {
    link: 'view=explore&s=2&alpha=3&d=3&criterion=worst-case&nets=&pins=lattice~d:1~alpha:3~criterion:worst-case,lattice~alpha:3~criterion:worst-case&full=decay',
  },
  'by-hand': {
    link: 'view=learn&lesson=12&knobs=13,2,3,4,8&card=by-hand',
    part: card('Your own net'),
  },
  pairs: { link: 'view=projections&m=12&s=50&net=sobol&x=11&y=21', part: card('Projection') },
  export: {
    link: 'm=16&s=100&criterion=worst-case',
    async part(page) {
      await page.getByRole('button', { name: 'Other export formats' }).click();
      return page.getByRole('dialog');
    },
  },
  answer: { link: 'view=integration&experiments=0' },
};

const VIEWPORT = { width: 1366, height: 768 };

/** A plot is drawn a frame after its data arrive, so the calm has to last. */
async function settle(page) {
  await page.locator('.card:visible').first().waitFor();
  for (let calm = 0; calm < 5; calm = (await page.locator('[aria-busy=true]').count()) > 0 ? 0 : calm + 1) {
    await page.waitForTimeout(200);
  }
}

/** Runs in the browser, which can read a PNG. Text crosses over much faster than an array. */
async function decode(base64) {
  const { createImageBitmap, OffscreenCanvas } = globalThis;
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data, width } = context.getImageData(0, 0, image.width, image.height);
  return { rgba: Array.from(data, (byte) => String.fromCharCode(byte)).join(''), width };
}

async function take(browser, address, { link, part }) {
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' });
  await page.goto(`${address}#${link}`);
  await settle(page);
  const shown = await part?.(page);
  await page.mouse.move(0, 0);
  await settle(page);
  const screenshot = await (shown ?? page).screenshot();
  await page.goto('about:blank');
  const { rgba, width } = await page.evaluate(decode, screenshot.toString('base64'));
  await page.close();
  return palettePng(Buffer.from(rgba, 'latin1'), width);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
const unknown = names.find((name) => !Object.hasOwn(PICTURES, name));
if (unknown) throw new Error(`There is no picture ${unknown}. They are ${Object.keys(PICTURES).join(', ')}.`);

const browser = await chromium.launch(launchOptions());
const { address, stop } = await serveSite();
try {
  for (const name of names) {
    const bytes = await take(browser, address, PICTURES[name]);
    writeFileSync(`docs/pictures/${name}.png`, bytes);
    console.log(`${name}.png: ${Math.ceil(bytes.length / 1000)} kB`);
  }
} finally {
  stop();
  await browser.close();
}
