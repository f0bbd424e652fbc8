// For the tests of programs, servers and journals as models.
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

export const countUp = (count) => Float64Array.from({ length: count }, (_, i) => i);
export const squares = (count) => Array.from({ length: count }, (_, i) => i * i);

/** All that a model delivers, in the order of the points. Each value has to come once. */
export async function valuesOf(model, points, s = 1, signal?) {
  const all = [];
  let delivered = 0;
  const deliver = (first, values, outputs) => {
    values.forEach((value, i) => (all[first * outputs + i] = value));
    delivered += values.length / outputs;
  };
  await model.evaluate(points, s, deliver, signal);
  expect(delivered).toBe(points.length / s);
  return all;
}

/** A zombie has ended, and only waits for its parent to notice. */
export function isRunning(pid) {
  const { stdout, error } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid).trim()], { encoding: 'utf8' });
  if (error) throw error;
  return /^\s*[^Z\s]/.test(stdout);
}
