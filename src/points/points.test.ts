import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticeComponent, netComponents } from '../../test/oracle.ts';
import { anyNet, expectRefusal, nonEmpty } from '../../test/support.ts';
import { construct, points, standardNet } from '../index.ts';
import { cellOf } from '../geometry/boxes.ts';
import { latticeNet } from '../nets/lattice.ts';
import { createNet } from '../nets/net.ts';
import { pointDigits } from './points.ts';
import { leadingRows, tValue } from '../geometry/t-value.ts';
import { dualVectors, walshMean } from '../geometry/walsh.ts';

const RANDOM = ['shift', 'scramble', 'linear'];

/** The t-value by its definition: count the points in every elementary interval. */
function countedT(x, { base, m, s }) {
  const shapes = (j, total) =>
    j === s - 1
      ? [[total]]
      : Array.from({ length: total + 1 }, (_, k) =>
          shapes(j + 1, total - k).map((rest) => [k, ...rest]),
        ).flat();
  const isFair = (shape, t) => {
    const counts = new Map();
    for (let at = 0; at < x.length; at += s) {
      const box = String(shape.map((k, j) => cellOf(x[at + j], base ** k)));
      counts.set(box, (counts.get(box) ?? 0) + 1);
    }
    return [...counts.values()].every((count) => count === base ** t);
  };
  let t = 0;
  while (!shapes(0, m - t).every((shape) => isFair(shape, t))) t++;
  return t;
}

test("a lattice's matrices give the digits of n·q/p", () => {
  const rule = construct({ base: 3, m: 3, s: 2 });
  expect(netComponents(latticeNet(rule))).toEqual(
    rule.generatingVector.map((q) => latticeComponent(3, 3, rule.modulus, q)),
  );
});

test('points are the interlaced digits, cut and never rounded up', () => {
  fc.assert(
    fc.property(anyNet({ bases: [2, 2, 3, 127], maxRows: 30 }), (net) => {
      const { base, s, d } = net;
      const components = netComponents(net);
      nonEmpty(points(net)).forEach((x, at) => {
        const n = Math.floor(at / s);
        const j = at % s;
        const digits = components[0][0].flatMap((_, a) =>
          components.slice(j * d, j * d + d).map((component) => component[n][a]),
        );
        if (n < 9) expect(pointDigits(net, n, j)).toEqual(digits);
        const value = digits.slice(0, 53).reduceRight((rest, digit) => (rest + digit) / base, 0);
        expect(Math.abs(x - value)).toBeLessThanOrEqual(base === 2 ? 0 : 3e-16);
      });
    }),
  );
});

test.each([2, 3, 251])('a coordinate with every digit b − 1 stays below 1 in base %i', (base) => {
  const net = createNet({ base, m: 1, s: 1, d: 2, rows: 40 }, (_, [column]) => column.fill(base - 1));
  expect(points(net)[1]).toBe(1 - 2 ** -53);
});

test('any range of points is that part of the whole, under every randomization', () => {
  fc.assert(
    fc.property(
      anyNet(),
      fc.constantFrom('none', ...RANDOM),
      fc.nat(),
      fc.nat(),
      (net, randomize, seed, pick) => {
        const start = pick % net.base ** net.m;
        expect(points(net, { randomize, seed, start }, { onWarning: () => undefined })).toEqual(
          points(net, { randomize, seed }).slice(start * net.s),
        );
      },
    ),
  );
});

test('points can fill an array that the caller owns', () => {
  const rule = construct({ m: 4, s: 2 });
  const out = new Float64Array(7);
  expect(points(rule, { start: 1, count: 3, out }).buffer).toBe(out.buffer);
  expect([...out]).toEqual([...points(rule).slice(2, 8), 0]);
  expectRefusal(() => points(rule, { out }), /room for 32 coordinates/, 'out');
});

test('indices past 2^32 work, and those past N are refused', () => {
  const net = latticeNet({ base: 2, d: 1, modulus: 2n ** 40n, generatingVector: [1] });
  expect([...points(net, { start: 2 ** 33 - 2, count: 4 })]).toEqual(
    [-2, -1, 0, 1].map((i) => (2 ** 33 + i) / 2 ** 40),
  );
  expectRefusal(() => points(net, { start: 2 ** 40 }), /past the end/, 'start');
  expectRefusal(() => points(net, { start: 2 ** 40 - 1, count: 2 }), /past the end/, 'count');
  expectRefusal(() => points(net), /in parts/, 'count');
});

test('t-values equal those found by counting points in boxes, and randomizing keeps them', () => {
  fc.assert(
    fc.property(anyNet(), fc.nat(), (net, seed) => {
      const t = tValue(net.base, leadingRows(net));
      expect(countedT(points(net), net)).toBe(t);
      expect(countedT(points(net, { randomize: 'shift', seed }), net)).toBe(t);
      // Scrambling acts before interlacing, so it is the components whose t-value it keeps.
      const plain = { ...net, s: Math.min(3, net.s * net.d), d: 1 };
      for (const randomize of RANDOM) {
        expect(countedT(points(net, { s: plain.s, d: 1, randomize, seed }), plain)).toBe(
          tValue(net.base, leadingRows(plain)),
        );
      }
    }),
    { numRuns: 60 },
  );
});

describe.each([
  [2, 8],
  [3, 4],
])('randomizing in base %i', (base, m) => {
  test.each(RANDOM)('%s keeps the net property of the components under interlacing', async (randomize) => {
    const net = await standardNet('niederreiter', { base, m, s: 1, d: 2 });
    const x = points(net, { randomize, seed: 5 });
    const components = [...x].flatMap((value) => {
      const cell = cellOf(value, base ** (2 * m));
      return [0, 1].map(
        (r) =>
          Array.from(
            { length: m },
            (_, a) => (Math.floor(cell / base ** (2 * m - 1 - 2 * a - r)) % base) * base ** (m - 1 - a),
          ).reduce((u, v) => u + v) /
          base ** m,
      );
    });
    expect(countedT(components, { base, m, s: 2 })).toBe(0);
  });

  test.each(RANDOM)(
    '%s makes each point uniform, down to digits that the net does not have',
    async (randomize) => {
      const net = await standardNet('niederreiter', { base, m, s: 1, d: 2 });
      const values = Array.from(
        { length: 1500 },
        (_, seed) => points(net, { randomize, seed, start: 5, count: 1 })[0],
      );
      for (const place of [0, 3, 2 * m, 2 * m + 7, base === 2 ? 51 : 28]) {
        const counts = new Array(base ** 2).fill(0);
        for (const x of values) counts[Math.floor(x * base ** (place + 2)) % base ** 2]++;
        const chiSquare =
          counts.reduce((sum, count) => sum + (count - 1500 / base ** 2) ** 2, 0) / (1500 / base ** 2);
        expect(chiSquare).toBeLessThan(32);
      }
    },
  );
});

test('nested scrambling is not linear, and the linear kinds are', async () => {
  const net = await standardNet('sobol', { m: 6, s: 1 });
  const xorOfFour = (randomize) =>
    points(net, { randomize, count: 4 }).reduce((sum, x) => sum ^ BigInt(x * 2 ** 53), 0n);
  expect(RANDOM.map((randomize) => xorOfFour(randomize) === 0n)).toEqual([true, false, true]);
});

test('a seed gives the same points in every release', () => {
  const firstPoints = (base) =>
    RANDOM.map(
      (randomize) => points(construct({ base, m: 4, s: 2 }), { randomize, seed: 7, start: 3, count: 1 })[1],
    );
  expect([...firstPoints(2), ...firstPoints(3)]).toEqual([
    0.028154853231514898, 0.4641513291619416, 0.01772989789762769, 0.10403318646128397, 0.6930918784407435,
    0.16252918013144194,
  ]);
});

test('the Walsh functions whose mean is not 0 are those of the dual net (Lemma 1)', () => {
  const net = latticeNet({ base: 2, d: 1, modulus: 19, generatingVector: [1, 10] });
  const [x, y] = [0, 1].map((j) => points(net).filter((_, at) => at % 2 === j));
  const dual = dualVectors(net).map(String);
  expect(dual).toContain('10,1');
  for (let k = 0; k < 256; k++)
    expect(walshMean([k >> 4, k & 15], x, y)).toBe(+dual.includes(`${k >> 4},${k & 15}`));
});
