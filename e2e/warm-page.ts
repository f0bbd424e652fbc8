// One page that test after test uses. Loading the site costs more than most tests do.
import { watchContext } from './guard.ts';
import { startHost } from './host.ts';

/** Runs in the browser: removes the imports and the notices as a user would, and says whether nothing else is left. */
async function putAway(site) {
  if (!location.href.startsWith(`${site}#`) || localStorage.length > 0 || document.fullscreenElement)
    return false;
  const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await result(indexedDB.open('interlace'));
  const hasImports = async () => (await result(database.transaction('nets').objectStore('nets').count())) > 0;
  const isTidy = async () => !document.querySelector('dialog[open], .toast') && !(await hasImports());
  for (let frames = 0; frames < 20 && !(await isTidy()); frames++) {
    document.querySelector('dialog[open]')?.close();
    location.hash = 'm=1&s=1&nets=';
    for (const button of document.querySelectorAll('button'))
      if (button.textContent === 'Remove' || button.ariaLabel === 'Dismiss') button.click();
    await new Promise(requestAnimationFrame);
  }
  return isTidy().finally(() => database.close());
}

/** Follows a link, which has to be another than the page's own, and returns once the page has taken it in. */
export const follow = (page, link) =>
  page.evaluate((hash) => {
    location.hash = hash;
    return new Promise((resolve) => addEventListener('hashchange', () => resolve(), { once: true }));
  }, link);

const valueIn = (link, key) => new URLSearchParams(link).get(key);
const viewOf = (link) => valueIn(link, 'view') ?? 'explore';

/** Follows a link by way of another view and other settings if need be, so that nothing has any state from before. */
export async function followAfresh(page, link) {
  const own = await page.evaluate(() => location.hash.slice(1));
  const hasSameSize = ['m', 's'].every((key) => valueIn(own, key) === valueIn(link, key));
  const elsewhere = viewOf(link) === 'learn' ? 'nets=' : 'view=learn&lesson=3';
  if (hasSameSize || viewOf(own) === viewOf(link)) await follow(page, `${elsewhere}&m=1&s=1`);
  await follow(page, link);
}

function refuse(owner, method) {
  owner[method] = () => {
    throw new Error(`${method} would outlast this test, whose page is shared. Put @cold in its title.`);
  };
}

async function createVisit(browser, site) {
  const context = await browser.newContext();
  const faults = await watchContext(context);
  const page = await context.newPage();
  for (const method of ['route', 'addInitScript']) [context, page].forEach((owner) => refuse(owner, method));
  return { context, faults, page, site, viewport: page.viewportSize() };
}

async function forgetAll({ context, page, site }) {
  // A file of the same origin, where the page itself is not running.
  await page.goto(`${site}icon.svg`);
  const session = await context.newCDPSession(page);
  const { origin } = new URL(site);
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage,indexeddb' });
  await session.detach();
}

export async function startWarmPage(browser) {
  const host = await startHost();
  // No build happens under a running test, and a cached script need not be compiled again.
  host.state.headers = { 'Cache-Control': 'max-age=86400' };
  let visit;
  return {
    lend: async () => (visit ??= await createVisit(browser, host.site)),

    /** A page that has had a fault, even an expected one, is not trusted further. */
    async tidy() {
      const { page, faults, site, viewport } = visit;
      const isTidy = faults.length === 0 && (await page.evaluate(putAway, site).catch(() => false));
      if (!isTidy) await forgetAll(visit);
      faults.length = 0;
      await page.mouse.move(0, 0);
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme: 'light' });
    },

    async stop() {
      await visit?.context.close();
      host.stop();
    },
  };
}
