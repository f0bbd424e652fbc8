import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineProblem } from '../../criterion/problem.ts';
import { State } from '../../criterion/state.ts';
import { resolveSettings } from '../../settings.ts';
import { EXACT, SIEVE_SIZE } from '../objective.ts';
import { candidateRuns } from '../prune.ts';
import { BinaryObjective } from './binary-objective.ts';

const FIELD = { base: 2, m: 9, modulus: 529 };

test('the sieve keeps each candidate within the cutoff once, and none whose first level is past it', () => {
  const objective = new BinaryObjective(defineProblem(resolveSettings({ m: 9 })).criterion, FIELD);
  const entries = fc.array(fc.noBias(fc.nat(1000)), { minLength: 512, maxLength: 512 });
  fc.assert(
    fc.property(entries, fc.nat(1200), (values, limit) => {
      const state = new State(512);
      state.values.set(values);
      state.mass = 512 * 1000;
      objective.load({ state, earlier: [] });
      const cutoff = limit * objective.r[0];
      for (const [from, to] of candidateRuns(FIELD)) {
        const list = new Int32Array(SIEVE_SIZE);
        const kept = [...list.subarray(0, objective.sieve(from, to, cutoff, list))];
        const run = Array.from({ length: to - from }, (_, i) => from + i);
        const lost = run.filter((q) => !kept.includes(q) && objective.score(q, cutoff, EXACT) <= cutoff);
        expect(lost).toEqual([]);
        expect(new Set(kept).size).toBe(kept.length);
        expect(kept.filter((q) => q < from || q >= to || values[q] > limit)).toEqual([]);
      }
    }),
    { numRuns: 30 },
  );
});
