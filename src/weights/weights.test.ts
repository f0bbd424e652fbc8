import { expect, test } from 'vitest';
import { parseWeights } from './weights.ts';

function warnings(texts) {
  const found = [];
  parseWeights({ s: 2, alpha: 2, ...texts }, found);
  return found;
}

test('entries past those that are used get a warning', () => {
  expect(warnings({ weights: '1, 0.5, 0.25' })).toEqual([
    {
      code: 'surplus-weights',
      field: 'weights',
      message: 'Weights: the list has 3 entries, and only the first 2 are used.',
    },
  ]);
  expect(warnings({ orderWeights: '1 2 6' })).toMatchObject([{ field: 'orderWeights' }]);
  expect(warnings({ spodWeights: '1', orderWeights: '1 2 6 24 120' })[0].message).toMatch(/first 4/);
});

test('a weight that a printout has rounded to 0 gets a warning', () => {
  expect(warnings({ weights: '1.0e-03 * 1.0000 0.0000' })).toMatchObject([{ code: 'rounded-weights' }]);
});

test.each([
  {},
  { weights: 'j^-2', orderWeights: 'k!' },
  { weights: '1; 0;;' },
  { spodWeights: '1', orderWeights: '1 2 6 24' },
])('%j gets none', (texts) => expect(warnings(texts)).toEqual([]));
