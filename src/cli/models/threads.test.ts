import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../../test/support.ts';
import { valuesOf } from '../../../test/models.ts';
import { formulaModel } from '../../estimate/own-models.ts';
import { compileIntegrand } from '../../integration/integrand.ts';

// A thread can load only the built code.
const { ThreadedFormula } = await import(`${ROOT}dist/lib/cli/models/threads.js`);

const FORMULA = 'log(x[1]) + sum(k = 1..100, sin(k * x[2])^2 / k^x[1])';
const POINTS = Float64Array.from({ length: 2 * 3001 }, (_, i) => ((i + 1) * 0.618) % 1 || 0.5);

test('threads start only for long work, give the same bits, and fail as one thread does', async () => {
  const local = formulaModel(compileIntegrand(FORMULA, 2));
  const threaded = new ThreadedFormula(FORMULA, local, 3);
  onTestFinished(() => threaded.close());
  await valuesOf(threaded, POINTS.subarray(0, 20), 2);
  expect(threaded.started).toEqual([]);

  const expected = await valuesOf(local, POINTS, 2);
  do {
    expect(await valuesOf(threaded, POINTS, 2)).toEqual(expected);
    // Waiting costs nothing while the threads start.
    if (threaded.started.length > 0)
      await expect.poll(() => threaded.ready.size, { timeout: 60_000 }).toBe(2);
  } while (threaded.shared < 3000);

  const outcome = (model, points) =>
    valuesOf(model, points, 2).catch(({ message }) => /x = .*/.exec(message)[0]);
  for (const at of [0, 2 * 600, POINTS.length - 2]) {
    const bad = POINTS.with(at, -1);
    expect(await outcome(threaded, bad)).toEqual(await outcome(local, bad));
    expect(await valuesOf(threaded, POINTS, 2)).toEqual(expected);
  }
});
