import { expect, test } from 'vitest';
import { expectClose, reference } from '../../test/support.ts';
import { construct } from '../index.ts';

test("16 moduli reach the paper's printed values, and 0.85 of them in the geometric mean", () => {
  const tables = reference('paper-tables.json');
  const logRatios = [];
  for (const { s, alpha, d, weights, printed } of tables.columns.filter(
    ({ net, exact }) => net === 'plps' && exact,
  )) {
    tables.m.forEach((m, i) => {
      if (!(printed[i] > 1e-13)) return;
      const { bound, trials } = construct({ m, s, alpha, d, weights, moduli: 16 });
      expectClose(bound, Math.min(...trials.map((trial) => trial.bound)));
      expect(Number(bound.toPrecision(3))).toBeLessThanOrEqual(printed[i]);
      logRatios.push(Math.log(bound / printed[i]));
    });
  }
  expect(Math.exp(logRatios.reduce((x, y) => x + y) / logRatios.length)).toBeLessThanOrEqual(0.85);
});
