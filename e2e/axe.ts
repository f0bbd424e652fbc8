import AxeBuilder from '@axe-core/playwright';
import { expect } from './fixtures.ts';

export async function expectNoGraveFinding(page) {
  // Axe is put into a page once, since it is slow until its code has run a few times.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  // The page has no frames, so axe needs no second page to join their results in. Nor need it describe what passes.
  const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations, passes } = await axe.analyze();
  expect(passes.length, 'Rules that axe could apply').toBeGreaterThan(10);
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    grave.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    page.url(),
  ).toEqual([]);
}
