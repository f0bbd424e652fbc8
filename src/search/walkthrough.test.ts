import { expect, test } from 'vitest';
import { exactPodBound, latticeComponent, toNumber } from '../../test/oracle.ts';
import { expectClose, nonEmpty } from '../../test/support.ts';
import { multiplyMod } from '../algebra/polynomial.ts';
import { construct, evaluate } from '../index.ts';
import { resolveSettings } from '../settings.ts';
import { korobovLattice, randomLattice } from './simple-vectors.ts';
import { candidateBounds, omega, walk } from './walkthrough.ts';

test.each([
  { m: 6, alpha: 8, d: 8, s: 2 },
  { base: 3, m: 3, s: 3, orderWeights: 'k!' },
])("every candidate's value is exact: %o", (input) => {
  const { settings, modulus, generatingVector, base, m } = construct(input);
  for (const r of [0, 1, 2, generatingVector.length - 1]) {
    const prefix = generatingVector.slice(0, r);
    const components = prefix.map((q) => latticeComponent(base, m, modulus, q));
    const { bounds, winner } = candidateBounds(settings, prefix);
    expect(winner).toBe(generatingVector[r]);
    expect(bounds).toHaveLength(base ** m - 1);
    bounds.forEach((bound, i) => {
      const all = [...components, latticeComponent(base, m, modulus, i + 1)];
      expectClose(
        bound,
        toNumber(
          exactPodBound(
            settings,
            all,
            (j) => j ** -2,
            (k) => (input.orderWeights ? k : 1),
          ),
        ),
      );
    });
  }
});

test('a walk keeps the imposed components and searches on from them', () => {
  const settings = resolveSettings({ m: 6, s: 2 });
  expect(walk(settings, {}).vector).toEqual(construct(settings).generatingVector);
  const { vector, bound } = walk(settings, { 1: 3 });
  expect(vector.slice(0, 3)).toEqual([1, 3, candidateBounds(settings, [1, 3]).winner]);
  expect(bound).toBe(candidateBounds(settings, vector.slice(0, 3)).bounds[vector[3] - 1]);
});

test.each([
  { base: 2, m: 4, modulus: 31 },
  { base: 3, m: 2, modulus: 10 },
])('Ω is the first digit of n·q/p, and circulant in generator order: %o', (field) => {
  for (const order of ['natural', 'generator']) {
    const { rows, columns, levels } = omega(field, order);
    const n = rows.length;
    expect(new Set(rows).size).toBe(field.base ** field.m - 1);
    const firstDigits = rows.flatMap((q) =>
      columns.map((c) => latticeComponent(field.base, field.m, field.modulus, q)[c].findIndex(Boolean) + 1),
    );
    expect([...levels]).toEqual(firstDigits);
    const isCirculant = levels.every(
      (level, k) => level === levels[((Math.floor(k / n) + 1) % n) * n + ((k + 1) % n)],
    );
    expect(isCirculant).toBe(order === 'generator');
  }
});

test('Korobov vectors are powers, random ones follow their seed, and CBC beats both', () => {
  const settings = resolveSettings({ m: 10, s: 6 });
  const korobov = korobovLattice(settings);
  const vector = korobov.lattice.generatingVector.map(Number);
  nonEmpty(vector.slice(1)).forEach((q, i) => expect(q).toBe(multiplyMod(2, vector[i], vector[1], 1033)));
  expect(randomLattice(settings, 7)).toEqual(randomLattice(settings, 7));
  expect(randomLattice(settings, 7)).not.toEqual(randomLattice(settings, 8));
  expect(construct(settings).bound).toBeLessThan(evaluate(korobov));
  expect(evaluate(korobov)).toBeLessThan(evaluate(randomLattice(settings, 7)));
});
