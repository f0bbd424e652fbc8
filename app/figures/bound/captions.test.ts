import { expect, test, vi } from 'vitest';
import { resolveSettings } from '../../../src/settings.ts';
import { latticeChoice, standardChoice } from '../../results/nets.ts';
import { otherRuleChoices } from '../../results/other-rules.ts';
import { describeCurves } from './captions.ts';

vi.mock('../../work/compute.ts', () => ({}));

const curve = (net, bound, error) => ({ net, ms: [10], bound: { 10: bound }, error: { 10: error } });

test('the paper’s name goes only to a rule that the paper’s search finds', () => {
  const labelFor = (given) =>
    otherRuleChoices(resolveSettings({ criterion: 'worst-case', ...given })).find(({ id }) => id === 'paper')
      .label;
  expect(labelFor({})).toBe('Interlaced rule of the paper');
  expect(labelFor({ embedded: 6 })).toBe('Interlaced embedded rule for $B$');
  expect(labelFor({ refine: true, d: 1 })).toBe('Refined rule for $B$');
});

const captionOf = (settings, measure, ...curves) => describeCurves({ settings, measure, ms: [10], curves });

test('the lattice is set against the lowest of all the other curves, the single rules included', () => {
  const settings = resolveSettings({ criterion: 'worst-case', embedded: 6 });
  const [single, paper] = otherRuleChoices(settings);
  const curves = [
    curve(latticeChoice(settings), undefined, 2e-8),
    curve(paper, undefined, 2e-6),
    curve(single, undefined, 1e-9),
  ];
  expect(captionOf(settings, 'error', ...curves)).toBe(
    'At $m = 10$, $e^2$ of the lattice is 20.0 times that of Interlaced single rule.',
  );
});

const SOBOL = 'Interlaced Sobol’';

test.each([
  ['bound', [0.1], [0.2], `$B$ of ${SOBOL} is 2.00 times that of the lattice`],
  ['bound', [0.1, 0.01], [0.2, 0.05], `$B$ of ${SOBOL} is 2.00 times that of the lattice`],
  ['both', [0.1, 0.01], [0.2, 0.05], `$e^2$ of ${SOBOL} is 5.00 times that of the lattice`],
  ['bound', [0.1, 0.03], [0.2, 0.01], `$B$ misleads: $e^2$ of the lattice is 3.00 times that of ${SOBOL}`],
  ['bound', [0.2, 0.01], [0.1, 0.03], `$B$ misleads: $e^2$ of ${SOBOL} is 3.00 times that of the lattice`],
  ['bound', [0.1, 0.03], [0.1, 0.01], `$B$ of ${SOBOL} is level with that of the lattice`],
])('%s, for B and e² of %j against %j, makes one claim', (measure, own, other, claim) => {
  const settings = resolveSettings({});
  const curves = [curve(latticeChoice(settings), ...own), curve(standardChoice('sobol', settings), ...other)];
  expect(captionOf(settings, measure, ...curves)).toBe(`At $m = 10$, ${claim}.`);
});

test('a net whose B is another formula takes no part', () => {
  const settings = resolveSettings({});
  const plain = standardChoice('sobol', { ...settings, d: 1 });
  const caption = captionOf(settings, 'bound', curve(latticeChoice(settings), 0.1), curve(plain, 0.01));
  expect(caption).not.toContain('Sobol');
});
