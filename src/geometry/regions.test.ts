import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNet, nonEmpty } from '../../test/support.ts';
import { points } from '../index.ts';
import { cellOf } from './boxes.ts';
import { lightestDependence } from './dependence.ts';
import { pointsInRegion, stripeCover } from './regions.ts';

const digitOf = (x, base, position) => cellOf(x, base ** position) % base;

const anyDigits = ({ base, s }, last) =>
  fc.uniqueArray(
    fc.record({
      coordinate: fc.nat(s - 1),
      position: fc.integer({ min: 1, max: last }),
      value: fc.nat(base - 1),
    }),
    { maxLength: 4, selector: ({ coordinate, position }) => `${coordinate} ${position}` },
  );

const netAndDigits = anyNet({ maxRows: 4 }).chain((net) => fc.tuple(fc.constant(net), anyDigits(net, 13)));

function counted(net, fixed) {
  const x = points(net);
  return [...Array(net.base ** net.m).keys()].filter((n) =>
    fixed.every(
      ({ coordinate, position, value }) => digitOf(x[n * net.s + coordinate], net.base, position) === value,
    ),
  );
}

test('a region holds the points whose coordinates have its digits', () => {
  fc.assert(
    fc.property(netAndDigits, ([net, fixed]) => {
      expect([...pointsInRegion(net, fixed)]).toEqual(counted(net, fixed));
    }),
    { numRuns: 300 },
  );
});

test('every region lighter than the lightest dependence has its fair share, and that one has not', () => {
  let fair = 0;
  fc.assert(
    fc.property(netAndDigits, fc.integer({ min: 1, max: 3 }), ([net, digits], alpha) => {
      const share = (fixed) => net.base ** net.m / net.base ** fixed.length;
      const { weight, places } = lightestDependence(net, alpha);
      const unfair = places.map((place) => ({ ...place, value: 0 }));
      expect(counted(net, unfair).length).toBeCloseTo(net.base * share(unfair), 9);

      const fixed = digits.filter(({ position }) => position < weight);
      const highest = (j) =>
        fixed
          .flatMap(({ coordinate, position }) => (coordinate === j ? position : []))
          .sort((x, y) => y - x)
          .slice(0, alpha);
      if ([0, 1, 2].flatMap(highest).reduce((sum, position) => sum + position, 0) >= weight) return;
      expect(counted(net, fixed)).toHaveLength(share(fixed));
      fair += Math.sign(fixed.length);
    }),
    { numRuns: 500 },
  );
  expect(fair).toBeGreaterThan(20);
});

test.each([2, 3])('stripes in base %i cover what a fine grid finds in them', (base) => {
  const GRID = base ** 6;
  fc.assert(
    fc.property(anyDigits({ base, s: 1 }, 6), fc.nat(base - 1), fc.nat(3), (fixed, part, power) => {
      const count = base ** power;
      const cover = stripeCover(base, fixed, [part / base, (part + 1) / base], count);
      const each = GRID / base / count;
      nonEmpty(cover).forEach((share, i) => {
        const samples = Array.from({ length: each }, (_, k) => ((part * count + i) * each + k + 0.5) / GRID);
        const inside = samples.filter((x) =>
          fixed.every(({ position, value }) => digitOf(x, base, position) === value),
        );
        expect(share).toBeCloseTo(inside.length / each, 9);
      });
    }),
  );
});
