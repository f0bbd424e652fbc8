// Answers the page's requests for LDData's files, so that the real address is never used.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { standardNet, write } from '../dist/lib/index.js';
import { niederreiterXingFile } from '../dist/lib/tables/niederreiter-xing.js';

const ASSETS = 'dist/site/assets';

/** `fileOf` gives the content of a file by its name, or nothing for a network that fails. */
export async function interceptLdData(page, fileOf) {
  const requested = [];
  await page.route('https://raw.githubusercontent.com/**', (route) => {
    requested.push(route.request().url());
    const body = fileOf(requested.at(-1).split('/').at(-1));
    return body ? route.fulfill({ body, headers: { 'Access-Control-Allow-Origin': '*' } }) : route.abort();
  });
  return requested;
}

const sobol = await standardNet('sobol-2003', { m: 30, s: 4, d: 1 });

/** Stands in for Niederreiter-Xing in 4 dimensions, in the same layout. It has the values of the paper's Sobol'. */
export const STAND_IN = `# dnet\n${write(sobol, 'dnet').text.replace(/^#.*\n/gm, '')}`;

/** From its next load on, the page expects the stand-in's hash in place of the published one. */
export async function pinStandIn(page) {
  const published = niederreiterXingFile(4).sha256;
  const ours = createHash('sha256').update(STAND_IN).digest('hex');
  for (const name of readdirSync(ASSETS).filter((file) => file.endsWith('.js'))) {
    const code = readFileSync(`${ASSETS}/${name}`, 'utf8');
    if (!code.includes(published)) continue;
    await page.route(`**/assets/${name}`, (route) =>
      route.fulfill({ body: code.replace(published, ours), contentType: 'text/javascript' }),
    );
  }
}
