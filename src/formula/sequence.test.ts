import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose, expectRefusal } from '../../test/support.ts';
import * as wide from '../algebra/wide.ts';
import { InputError } from '../errors.ts';
import { parseConstant, parseSequence } from './sequence.ts';

const terms = (text, count = 3) => parseSequence(text, 'j', count, {}).map((term) => wide.toNumber(term));

test.each([
  'j^-2',
  'j**-2',
  '1/j²',
  'j^{-2}',
  'j^−2',
  'j⁻²',
  'pow(j, -2)',
  '1 / (j · j)',
  'exp(-2*ln(j))',
  '1, 0.25, 1/9',
  '[1 .25 3^-2]',
  '(1;2.5e-1;1 / 9;)',
  '1\t0.25\r\n1/9\n',
  '1,0.25,1/9',
  '1;2,5×10⁻¹;1/9',
  '1, 1/sqrt(16), exp (-2*ln(3))',
  '1\n25 × 10^-2\n1/9',
])('%j is 1, 1/4, 1/9', (text) => terms(text).forEach((term, i) => expectClose(term, (i + 1) ** -2, 1e-15)));

test.each([
  ['-j^2', [-1, -4, -9]],
  ['2^j^2', [2, 16, 512]],
  ['2^-j*4', [2, 1, 0.5]],
  ['j!^2 - 1 - 1', [-1, 2, 34]],
  ['(j < 3) * max(j, 1.5, 0)', [1.5, 2, 0]],
  ['1e-3', [0.001, 0.001, 0.001]],
  ['(1 + 1)/(2 * 2)', [0.5, 0.5, 0.5]],
  ['1;0,5;0,25', [1, 0.5, 0.25]],
  ['1,2,3', [1, 2, 3]],
  ['b = j + 1; b*b', [4, 9, 16]],
  ['prod(i = 1..j, 2i - 1)', [1, 3, 15]],
  ['b = j; c[i] = b*i; sum(j = 1..2, c[j])', [3, 6, 9]],
])('%s', (text, expected) => expect(terms(text)).toEqual(expected));

test.each([
  ['1 2,5 6,25', /reads two ways/],
  ['0,5', /reads two ways/],
  ['1 000; 500; 250', /reads two ways/],
  ['1,000,500', /reads two ways/],
  ['1;0,5;0.25', /reads two ways/],
  ['1,,2,3', /entry 2 of the list is empty/],
  ['[1]', /1 of the 3/],
  ['', /formula ends/],
  ['j^', /after "\^", but the formula ends/],
  ['(j', /closing bracket \)/],
  ['sum(1/j)', /state the range/],
  ['sum(i = 1..1e15, 1)', /more than 5,000,000 operations/],
  ['1 < j < 3', /do not chain/],
  ['constructor(j)', /unknown function "constructor"/],
  ['j; alert(1)', /"j" defines nothing/],
])('%j is refused', (text, pattern) => expectRefusal(() => terms(text), pattern));

test('no formula can overflow the stack', () => {
  expectRefusal(() => terms(`${'('.repeat(5000)}j`), /at most 1000 parts/);
  expectRefusal(() => terms(`${'('.repeat(990)}j`), /too many brackets/);
  expect(terms(`${'('.repeat(499)}j${')'.repeat(499)}`)).toEqual([1, 2, 3]);
});

test('values keep their accuracy far past the range of a double', () => {
  expectClose(wide.toNumber(parseConstant('1000!/998!')), 999_000, 1e-14);
  expectClose(wide.toNumber(parseConstant('2^-5000 * sqrt(2^10001)')), Math.SQRT2, 1e-15);
  expectClose(wide.toNumber(parseConstant('2.5e-400 * 10^400')), 2.5, 1e-14);
  // Stirling's series.
  expectClose(
    wide.log2(parseConstant('1000!')) * Math.LN2,
    1000 * Math.log(1000) - 1000 + Math.log(2000 * Math.PI) / 2 + 1 / 12_000,
    1e-14,
  );
});

test('our own powers agree with Math.pow', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 1e-5, max: 1e5, noNaN: true }),
      fc.double({ min: -20, max: 20, noNaN: true }),
      (x, y) => {
        expectClose(wide.toNumber(wide.power(wide.of(x), y)), x ** y, 2e-14);
      },
    ),
  );
});

test('any text gives terms or a clean error', () => {
  const pieces = fc.constantFrom(...'j 1 0 2.5 e - + * / ^ ! ( ) [ ] , ; min sqrt ² 1e300'.split(' '), ' ');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 9 }), (parts) => {
      try {
        expect(terms(parts.join(''))).toHaveLength(3);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 3000 },
  );
});
