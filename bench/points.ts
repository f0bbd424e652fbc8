import { construct, integrate, points } from '../src/index.ts';
import { against, digits, printTable, race } from './measure.ts';

const BATCH = 2 ** 14;

/** The paper's integrand over 50 digital shifts, as one would write it for this one function. */
function handWritten(high: Int32Array, m: number, s: number): number {
  const state = new Int32Array(s);
  const weights = Float64Array.from({ length: s }, (_, j) => 2 ** -30 / (j + 1) ** 2);
  let total = 0;
  for (let shift = 0; shift < 50; shift++) {
    for (let j = 0; j < s; j++) state[j] = Math.random() * 2 ** 30;
    for (let n = 1; n <= 2 ** m; n++) {
      // Gray-code order, with all d·m = 30 digits in one word.
      const column = Math.min(31 - Math.clz32(n & -n), m - 1) * s;
      let sum = 1;
      for (let j = 0; j < s; j++) {
        sum += state[j] * weights[j];
        state[j] ^= high[column + j];
      }
      total += 1 / sum;
    }
  }
  return total / 50 / 2 ** m;
}

export function sampling(): void {
  const m = 15;
  const s = 50;
  const rule = construct({ m, s });
  const columns = Int32Array.from(
    Array.from({ length: m }, (_, c) => [...points(rule, { start: 2 ** c, count: 1 })]).flat(),
    (x) => x * 2 ** 30,
  );
  if (Math.abs(handWritten(columns, m, s) - integrate(rule).estimate) > 1e-7)
    throw new Error('The two integrals differ.');
  const [byHand, compiled] = race(
    7,
    () => handWritten(columns, m, s),
    () => integrate(rule),
  );
  printTable(
    "The paper's integrand, m = 15, s = 50, 50 shifts",
    ['By hand, s', 'From its formula, s', 'Ratio'],
    [[digits(byHand), digits(compiled), against(compiled / byHand, '≤', 5)]],
  );

  const rows = (
    [
      [2, 20, 'none'],
      [2, 20, 'linear'],
      [2, 20, 'scramble'],
      [3, 12, 'none'],
    ] as const
  ).map(([base, size, randomize]) => {
    const large = construct({ base, m: size, s: 10 });
    const out = new Float64Array(10 * BATCH);
    const inBatches = (): void => {
      for (let start = 0; start < base ** size; start += BATCH)
        points(large, { randomize, out, start, count: Math.min(BATCH, base ** size - start) });
    };
    const [batched, whole] = race(5, inBatches, () => points(large, { randomize })).map(
      (time) => (base ** size * 10) / time / 1e6,
    );
    return [
      base,
      size,
      randomize,
      base === 2 && randomize === 'none' ? against(batched, '≥', 35) : digits(batched),
      digits(whole),
    ];
  });
  printTable(
    'Million coordinates a second, s = 10',
    ['Base', 'm', 'Randomization', 'In batches, with `out`', 'Into a new array'],
    rows,
  );
}
