import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { spread } from './end-labels.ts';

vi.mock('./spec.ts', () => ({}));

test('names stay at their curves while they can, and part evenly when they cannot', () => {
  const at = (...wishes) =>
    spread(
      wishes.map((wish) => ({ wish, height: 20 })),
      0,
      200,
    );
  expect(at(30, 100)).toEqual([30, 100]);
  expect(at(100, 100)).toEqual([90, 110]);
  expect(at(0, 199, 200)).toEqual([10, 170, 190]);
});

test('names never overlap or leave the plot', () => {
  const box = fc.record({ wish: fc.integer({ min: 0, max: 300 }), height: fc.integer({ min: 10, max: 50 }) });
  fc.assert(
    fc.property(fc.array(box, { minLength: 1, maxLength: 6 }), (given) => {
      const boxes = given.toSorted((a, b) => a.wish - b.wish);
      const edges = spread(boxes, 0, 300).flatMap((y, i) => [
        y - boxes[i].height / 2,
        y + boxes[i].height / 2,
      ]);
      [...edges, 300].forEach((edge, i) => expect(edge).toBeGreaterThan((edges[i - 1] ?? 0) - 1e-9));
    }),
  );
});
