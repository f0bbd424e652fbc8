import { expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support.ts';
import { readNetOrCloud } from '../../api/read.ts';
import { points, read, standardNet } from '../../index.ts';

const radicalInverse = (n, base) =>
  n === 0 ? 0 : ((n % base) + radicalInverse(Math.floor(n / base), base)) / base;
const table = (count, point) => Array.from({ length: count }, (_, n) => point(n));
const csv = (rows) => rows.join('\n');
const columnsOf = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const coordinatesOf = (text, options = {}) => readNetOrCloud(text, options).coordinates.map((x) => [...x]);

const sobol = points(await standardNet('sobol', { m: 10, s: 2, d: 1 }));
const sobolPoint = (n) => [sobol[2 * n], sobol[2 * n + 1]];
const HALTON = table(64, (n) => [2, 3, 5].map((base) => radicalInverse(n, base)));

test.each([
  ['Halton points', HALTON, /for Halton/],
  ['a rank-1 lattice', table(64, (n) => [n / 64, ((27 * n) % 64) / 64]), /rank-1/],
  ['the first 1,000 of a sequence', table(1000, sobolPoint), /first 512 are one/],
])('%s are a cloud with every value, and `read` refuses them for the same reason', (_, rows, reason) => {
  const text = `index,x\n${csv(rows.map((row, n) => [n + 1, ...row]))}`;
  expect(coordinatesOf(text)).toEqual(columnsOf(rows));
  expect(readNetOrCloud(text, {}).reason).toMatch(reason);
  expectRefusal(() => read(text), reason);
});

test('a net stays a net', () => {
  const text = csv(table(1024, sobolPoint));
  expect(readNetOrCloud(text, {})).toEqual(read(text));
});

test('a wide table is asked about, and each answer holds', () => {
  const wide = columnsOf(HALTON.slice(1, 51));
  expectRefusal(() => coordinatesOf(csv(wide)), /row or a column/, 'pointsIn');
  expect(coordinatesOf(csv(wide), { pointsIn: 'columns' })).toEqual(wide);
  expect(coordinatesOf(csv(wide), { pointsIn: 'rows' })).toEqual(HALTON.slice(1, 51));
  expect(readNetOrCloud(csv(wide), { pointsIn: 'columns' }).reason).toMatch(/^These 50 points/);
});

test('a coordinate that was rounded to 1 stays within the cube', () => {
  expect(coordinatesOf('0.1,0.2\n0.5,1.000\n0.9,0.3')[1]).toEqual([0.2, 1 - 2 ** -53, 0.3]);
});

test.each([
  ['0.1,0.2\n0.5,1.5\n0.9,0.3', /outside/],
  ['0.1,0.2\n0.5\n0.9,0.3', /Line 2/],
  ['0.5', /One point/],
])('%j is no cloud either', (text, cause) => expectRefusal(() => readNetOrCloud(text, {}), cause));
