import { expect, test } from 'vitest';
import { construct, read, standardNet, write } from '../index.ts';
import { interlace } from './interlace.ts';
import { isLattice, isPartOfLattice } from './lattice-part.ts';
import { latticeNet } from './lattice.ts';

const uncommented = (text) => text.replace(/(#|\/\/).*/g, '');

test.each([
  { m: 2, s: 1 },
  { m: 8, s: 1, d: 1 },
  { m: 16, s: 3 },
  { m: 12, s: 2, d: 7 },
  { base: 3, m: 4, s: 2, d: 3 },
])('the lattice %o is known by its matrices, in every format, with or without our comments', (settings) => {
  const rule = construct(settings);
  for (const format of ['json', 'plattice', 'dnet', 'dnet-components', ...(rule.base === 2 ? ['ssj'] : [])]) {
    const { text } = write(rule, format);
    expect(isLattice(read(text)), format).toBe(true);
    // Without its comments, a matrix of two columns could be any net's.
    if (format !== 'json' && rule.m > 2) expect(isLattice(read(uncommented(text))), format).toBe(true);
  }
});

test('no sequence is taken for a lattice, however small, interlaced or padded with zeros', async () => {
  for (const [name, base] of [
    ['sobol', 2],
    ['niederreiter', 2],
    ['niederreiter', 3],
  ]) {
    for (let m = 1; m <= 10; m++) {
      for (const sizes of [
        { s: 1, d: 1 },
        { s: 1, d: 2 },
        { s: 2, d: 1 },
        { s: 2, d: 3 },
      ]) {
        const net = await standardNet(name, { base, m, ...sizes });
        expect([net, interlace(net), interlace(net, 31)].map(isLattice)).toEqual([false, false, false]);
      }
    }
  }
});

test('only fewer points than all are a part, and not with the modulus x^m', () => {
  const net = (modulus) => latticeNet({ base: 2, d: 1, modulus, generatingVector: [1, 7] });
  expect(isPartOfLattice(net(19), 3)).toBe(true);
  expect(isPartOfLattice(net(19), 4)).toBe(false);
  expect(isPartOfLattice(net(16), 3)).toBe(false);
});
