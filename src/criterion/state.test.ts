import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as wide from '../algebra/wide.ts';
import { State } from './state.ts';

function stateOf(values) {
  const state = new State(values.length);
  state.values.set(values);
  return state.describe(0, 0, wide.ZERO, Math.max(...values), 0);
}

test('a sum of states knows its least value, its peak and its mass', () => {
  const entry = fc.oneof(fc.nat(3), fc.nat(1000));
  fc.assert(
    fc.property(fc.array(fc.tuple(entry, entry), { minLength: 2, maxLength: 40, size: 'max' }), (pairs) => {
      const first = stateOf(pairs.map(([x]) => x));
      const second = stateOf(pairs.map(([, y]) => y));
      const sum = new State(pairs.length).setSum(first, wide.of(3), second);
      const exact = pairs.map(([x, y]) => x + 3 * y);
      const least = Math.min(...exact);
      const above = exact.slice(1).map((value) => value - least);
      const unit = 2 ** sum.exponent;
      expect([sum.least * unit, sum.peak * unit]).toEqual([least, Math.max(...above)]);
      expect(sum.mass * unit).toBeGreaterThanOrEqual(above.reduce((x, y) => x + y));
    }),
  );
});
