import { expect, test } from 'vitest';
import { construct, integrate, points, read, standardNet, write } from '../index.ts';

const RULE = construct({ m: 5, s: 2, criterion: 'worst-case' });

function codes(source, randomize) {
  const found = [];
  const work = { onWarning: ({ code }) => found.push(code) };
  points(source, { randomize }, work);
  integrate(source, { randomize }, work);
  return found;
}

test.each(['scramble', 'linear'])(
  '%s warns for a worst-case rule, from memory or from a file',
  (randomize) => {
    const files = ['json', 'plattice', 'dnet-components'].map((format) => read(write(RULE, format).text));
    for (const source of [RULE, construct({ ...RULE.settings, embedded: 3 }), ...files])
      expect(codes(source, randomize)).toEqual(['scrambled-worst-case', 'scrambled-worst-case']);
  },
);

test('a shift, another criterion, and a sequence that is only judged by e² are quiet', async () => {
  expect(codes(RULE, 'shift')).toEqual([]);
  expect(codes(RULE, 'none')).toEqual([]);
  expect(codes(construct({ m: 5, s: 2 }), 'scramble')).toEqual([]);
  expect(codes(await standardNet('sobol', { m: 5, criterion: 'worst-case' }), 'scramble')).toEqual([]);
});
