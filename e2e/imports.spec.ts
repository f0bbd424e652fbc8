// An imported net is taken for what it is, and for no more.
import { construct, standardNet, write } from '../dist/lib/index.js';
import { button, card, drop, expect, settled, test } from './fixtures.ts';

/** A file as another tool would write it, with no comments of ours to state weights or interlacing. */
const foreign = (net) => `# dnet\n${write(net, 'dnet').text.replace(/^#.*\n/gm, '')}`;

const paramsOf = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

async function importFile(page, name, text) {
  await drop(page, name, text);
  await expect(card(page, 'Imported nets')).toContainText(name);
  await settled(page);
}

test.describe('“Use its settings”', () => {
  const OWN = 'm=6&s=4&alpha=3&weights=0.5%5Ej&order-weights=k!&moduli=2&modulus=73';
  const adopt = (page) => button(card(page, 'Imported nets'), 'Use its settings').click();

  test('leaves alone what the file does not state', async ({ page, open }) => {
    await open(OWN);
    await importFile(page, 'plain.txt', foreign(await standardNet('sobol', { m: 8, s: 3, d: 1 })));
    const before = paramsOf(page);
    await adopt(page);
    expect(paramsOf(page)).toEqual({ ...before, base: '2', s: '3', d: '1' });
  });

  test("takes the file's weights whole, and drops a modulus of another degree", async ({ page, open }) => {
    await open(OWN);
    await importFile(page, 'rule.json', write(construct({ m: 7, s: 2, weights: '1/j' })).text);
    await adopt(page);
    expect(paramsOf(page)).toMatchObject({ m: '7', s: '2', alpha: '2', weights: '1/j', moduli: '2' });
    expect(page.url()).not.toMatch(/order-weights|modulus/);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});
