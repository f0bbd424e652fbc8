import { describe, expect, test } from 'vitest';
import { expectRefusal, warningsOf } from '../../test/support.ts';
import { construct, evaluate, integrate, points, read, standardNet, write } from '../index.ts';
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

describe('a part of a lattice', () => {
  const rule = construct({ m: 12, s: 2 });
  const exported = read(write(rule, 'dnet').text);

  test.each([
    ['evaluate', (source, work) => evaluate(source, { m: 11 }, work)],
    ['points', (source, work) => points(source, { m: 11, count: 5 }, work)],
    ['count', (source, work) => points(source, { count: 2000 }, work)],
    ['integrate', (source, work) => integrate(source, { m: 11, replications: 1 }, work)],
    ['write', (source, work) => write(source, 'dnet', { m: 11 }, work)],
  ])('gets one warning from %s, with what to do', (_, call) => {
    for (const source of [rule, exported]) {
      expect(warningsOf((work) => call(source, work))).toEqual([
        { code: 'part-of-lattice', message: expect.stringMatching(/4,096 points.*no rule.*with m = 11/) },
      ]);
    }
  });

  test('is not a slice, all of it, or the start of a sequence', async () => {
    const sobol = await standardNet('sobol');
    const quietCases = [
      [rule, { start: 0, count: 9 }],
      [rule, { count: 4096, m: 12, s: 1 }],
      [sobol, { m: 5, count: 8 }],
    ];
    for (const [source, options] of quietCases)
      expect(warningsOf((work) => points(source, options, work))).toEqual([]);
  });

  test('with the modulus x^m, is what a count takes, and the warning names the m that is a rule', () => {
    const file = read('# plattice\n2\n2\n4\n16\n1\n7\n');
    expect([...file.warnings, ...warningsOf((work) => points(file, { m: 2 }, work))]).toEqual([]);
    expect(warningsOf((work) => points(file, { count: 4 }, work))[0].message).toMatch(/setting m = 2/);
  });

  test('is not offered as the way to judge a lattice that is too large', () => {
    const large = latticeNet({ base: 2, d: 1, modulus: 2 ** 32 + 141, generatingVector: [1] });
    expectRefusal(() => evaluate(large), /`m: 24` would take only a part/, 'm');
  });
});
