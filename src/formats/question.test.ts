import { expect, test } from 'vitest';
import { expectRefusal, interlace, questionOf } from '../../test/support.ts';
import { points, read } from '../index.ts';

/** As plattice, a lattice with the modulus x^2 + 1. As dnet, two matrices of one column and five rows. */
const TWO_WAYS = '2\n2\n2\n5\n1\n2\n';

test('a file that reads in two ways gets a question, and each choice answers it', () => {
  expect(questionOf(TWO_WAYS)).toEqual({ readAs: ['dnet', 'plattice'] });
  expect([...points(read(TWO_WAYS, { readAs: 'dnet' }))]).toEqual([0, 0, 1 / 32, 2 / 32]);
  expect(read(TWO_WAYS, { readAs: 'plattice' }).lattice.modulus).toBe(5n);
  expectRefusal(() => read(TWO_WAYS, { readAs: 'lattice' }), /one of .*dnet/, 'readAs');
});

test('the command line gives each choice as a flag', () => {
  const asked = interlace('points -', { input: TWO_WAYS });
  expect([asked.status, asked.stdout]).toEqual([2, '']);
  expect(asked.stderr).toMatch(/Which is it\?\n {2}--read-as dnet +LDData dnet\n {2}--read-as plattice /);
  expect(interlace('points - --read-as dnet', { input: TWO_WAYS })).toMatchObject({
    stdout: '0,0\n0.03125,0.0625\n',
    stderr: '',
  });
});
