// The tailored net beside the lattice. Its search runs WebAssembly where it may, and has to give the library's bytes.
import { evaluate, tailor, write } from '../dist/lib/index.js';
import { button, currentRow, downloaded, expect, settled, test } from './fixtures.ts';

const SETTINGS = { m: 7, s: 3 };

async function expectErrorsInRow(page, nets) {
  await settled(page);
  await expect.poll(() => currentRow(page)).toEqual(expect.arrayContaining(nets.map((net) => evaluate(net))));
}

async function exported(page, label) {
  await button(page, 'Other export formats').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox', { name: 'Net' }).selectOption({ label });
  await dialog.getByRole('combobox', { name: 'Format' }).selectOption('json');
  const text = String(await downloaded(page, () => button(dialog, 'Download').click()));
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  return text;
}

test('it is compared, pinned and exported', async ({ page, open }) => {
  const single = tailor(SETTINGS);
  await open('m=7&s=3');
  await page.getByRole('combobox', { name: 'Compare with' }).selectOption({ label: 'Tailored net' });
  await expect(page).toHaveURL(/nets=sobol,tailored/);
  await expectErrorsInRow(page, [single]);

  await button(page, 'Pin Tailored net').click();
  await expect(page).toHaveURL(/pins=tailored/);
  await page.evaluate(() => (location.hash += '&embedded=4&refine=1'));
  const embedded = tailor({ ...SETTINGS, embedded: 4, refine: true });
  await expectErrorsInRow(page, [single, embedded]);
  expect(await exported(page, 'Tailored net (not refined, not embedded)')).toBe(write(single).text);
  expect(await exported(page, 'Embedded tailored net')).toBe(write(embedded).text);
});

test('a host that forbids WebAssembly gets the same net @long', async ({ page, host }) => {
  host.state.headers = { 'Content-Security-Policy': "script-src 'self' 'unsafe-inline'" };
  await page.goto(`${host.site}#m=7&s=3&nets=tailored`);
  await expectErrorsInRow(page, [tailor(SETTINGS)]);
  // The header of an empty module.
  const compile = () => void new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  await expect(page.workers()[0].evaluate(compile)).rejects.toThrow(/Content Security/i);
});
