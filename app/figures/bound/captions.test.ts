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

test('the lattice is no outright winner above the curve of the single rules', () => {
  const settings = resolveSettings({ criterion: 'worst-case', embedded: 6 });
  const [single, paper] = otherRuleChoices(settings);
  const curves = [
    curve(latticeChoice(settings), undefined, 2e-8),
    curve(single, undefined, 1e-9),
    curve(paper, undefined, 2e-6),
  ];
  expect(describeCurves({ settings, measure: 'error', ms: [10], curves })).toMatch(
    /^At .* and single rules aside, the lattice wins: .* 100 times .* single rule’s .* is 20.0 times below/,
  );
});

test('curves that coincide are level, and a difference that is not drawn says so', () => {
  const settings = resolveSettings({});
  const curves = [
    curve(latticeChoice(settings), 1e12, 3.2),
    curve(standardChoice('sobol', settings), 1e12, 1),
  ];
  const caption = describeCurves({ settings, measure: 'bound', ms: [10], curves });
  expect(caption).toMatch(/are level on \$B\$.* not drawn: .* of the lattice is 3.20 times/);
  expect(caption).not.toContain('wins');
});
