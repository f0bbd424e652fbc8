import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mutated, SAVINGS } from '../../test/files.ts';
import { anyNet, expectClose, expectRefusal, sample } from '../../test/support.ts';
import { construct, evaluate, InputError, points, read, standardNet, write } from '../index.ts';
import { interlace } from '../nets/interlace.ts';
import { latticeNet } from '../nets/lattice.ts';
import { selectNet } from '../nets/select.ts';
import { leadingRows, tValue } from '../geometry/t-value.ts';

const DATA_FORMATS = ['json', 'plattice', 'dnet', 'dnet-components', 'ssj'];
const rule = construct({ m: 5, s: 2, alpha: 3, weights: '1\n0.5', orderWeights: 'k!' });
const textOf = (format) => write(rule, format).text;
const uncommented = (text) => text.replace(/(#|\/\/).*/g, '');

describe.each(DATA_FORMATS)('%s', (format) => {
  test('reads back to the same points, interlacing, weights and B', () => {
    const file = read(textOf(format));
    expect([file.s, file.d, file.settings.weights]).toEqual([2, 2, '1\n0.5']);
    expect(points(file)).toEqual(points(rule));
    expectClose(evaluate(file), rule.bound, 1e-14);
    expect(write(file, format).text).toBe(textOf(format));
  });

  test.each(Object.keys(SAVINGS))('is the same with %s', (name) => {
    expect(read(SAVINGS[name](textOf(format)))).toEqual(read(textOf(format)));
  });

  test('is never misread when it is cut short', () => {
    const text = textOf(format).trimEnd();
    for (let length = 0; length < text.length; length++)
      expect(() => read(text.slice(0, length))).toThrow(InputError);
  });

  test('gives a result or a clean error when it is mutated', () => {
    const texts = [textOf(format), ...(format === 'json' ? [] : [uncommented(textOf(format))])];
    fc.assert(
      fc.property(fc.oneof(...texts.map(mutated)), (text) => {
        try {
          expect(points(read(text), { count: 2 }).every((x) => x >= 0 && x < 1)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

test('any net makes the round trip, with a warning exactly when digits are lost', () => {
  fc.assert(
    fc.property(
      anyNet({ bases: [2, 2, 3, 13], maxRows: 40 }),
      fc.constantFrom('json', 'dnet', 'dnet-components', 'ssj'),
      (net, format) => {
        fc.pre(format !== 'ssj' || net.base === 2);
        const { text, warnings } = write(net, format);
        const digitsOf = (whole) => interlace(whole, net.d * net.rows).entries;
        const ours = digitsOf(net);
        const theirs = digitsOf(read(text));
        expect(theirs.every((digit, i) => digit === ours[i])).toBe(warnings.length === 0);
        points(read(text)).forEach(
          (x, i, all) =>
            i === all.length - 1 &&
            expect(Math.abs(x - points(net)[i])).toBeLessThan(format === 'ssj' ? 2 ** -31 : 2e-15),
        );
        if (format.startsWith('dnet'))
          expect(digitsOf(read(write(net, format, { maxDigits: 120 }).text))).toEqual(ours);
      },
    ),
    { numRuns: 300 },
  );
});

test.each(['json', 'plattice'])('integers past 2^53 stay exact in %s', (format) => {
  const lattice = { modulus: 2n ** 60n + 3n, generatingVector: [1n, 2n ** 59n + 1n] };
  expect(read(write(latticeNet({ base: 2, d: 2, ...lattice }), format).text).lattice).toEqual(lattice);
});

test.each(['plattice', 'dnet-components', 'ssj'])('%s is recognised with no comments at all', (format) => {
  const file = read(uncommented(textOf(format)));
  expect(points(file, { d: format === 'ssj' ? 1 : 2 })).toEqual(points(rule));
});

test('the other layouts: k for b^k, one SSJ column to a line, and the six keys of JSON', () => {
  const identity = [0, 0.5, 0.25, 0.75];
  expect([...points(read('# dnet\n2\n1\n2\n2\n2 1'))]).toEqual(identity);
  expect([...points(read('# dnetup\n2\n1\n2\n2\n1 2'))]).toEqual(identity);
  expect([...points(read('2 // b\n2\n2\n4\n1\n\n1073741824\n536870912'))]).toEqual(identity);
  const minimal = '{"base":2,"m":4,"s":2,"d":2,"modulus":19,"generatingVector":[1,10,8,12],"new":{"x":1}}';
  expectClose(evaluate(read(minimal)), 0.0006913541098049);
});

test.each([
  ['', /no numbers/],
  [new Blob(['1 2']), /arrayBuffer\(\)/],
  [Promise.resolve('1 2'), /Await it/],
  [undefined, /text or bytes/],
  ['# dnet\n2\n2\n4\n2\n2 1\n3', /Line 7: expected 2 numbers, but found 1/],
  ['# dnet\n2\n2\n4\n2\n2 1', /Line 6: the file ends after 1 of its 2 matrices/],
  ['# dnet\n2\n1\n4\n2\n2 1\n2 1', /Line 7: .* there are more/],
  ['# dnet\n2\n1\n4\n2\n2 4', /Line 6: "4" does not fit in 2 digits/],
  ['# dnet\n2\n1\n4\n2\n2 1.0e0', /Line 6: "1.0e0" is not a whole number/],
  ['# dnet\n6\n1\n36\n2\n2 1', /Line 2: the base must be a prime/],
  ['# plattice\n2\n1\n4\n37\n1', /Line 5: the modulus has degree 5, but m is 4/],
  ['d s a m_i\n2 1 0 1\n3 2 1 1 2', /Line 3: direction number 2 must be odd/],
  ['2\n1024\n1\n433', /ordinary \(rank-1\) lattice/],
  ['{"base":2,\n"m" 4}', /Line 2: this is not valid JSON/],
  ['{"base":2,"d":2,"m":4}', /no "s"/],
  ['{\n"m": four}', /Line 2: "four" is not valid JSON/],
  [textOf('dnet').replace(/# interlacing factor.*/, ''), /only one of its comments/],
  [textOf('json').replace(/"product"|"order"/g, '"gamma"'), /"weights" has none of the keys/],
  [`{"base":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, /not a list/],
  [`{"note":"${'x'.repeat(2e7)}"}`, /no "base"/],
  ['\r'.repeat(1e6), /no numbers/],
  ['0\n'.repeat(2 ** 21 + 1), /more than 2,097,152 rows/],
  ['{"version":2}', /version 2. Update/],
  [new Uint8Array([0x1f, 0x8b, 8]), /compressed/],
  [new Uint8Array(2 ** 25 + 1), /limit of 32 MiB/],
])('bad file %# is refused', (data, pattern) => expectRefusal(() => read(data), pattern));

test('JSON goes without a bound that cannot be had, and says so; weights that are given are checked', () => {
  const { text, warnings } = write(rule, 'json', { d: 1 });
  expect([JSON.parse(text).bound, warnings[0].message]).toEqual([
    undefined,
    expect.stringMatching(/no bound.*2 of the 4 entries/),
  ]);
  expectRefusal(() => write(rule, 'dnet', { weights: 'banana(' }), /unknown function/, 'weights');
});

test('bit order is told from triangular matrices or the name, and is otherwise asked for', async () => {
  const sobol = await standardNet('sobol', { m: 10, s: 3, d: 1 });
  const lines = write(sobol, 'dnet').text.replace(/.*#.*\n/g, '');
  const reversed = lines.replace(/\d+/g, (word) =>
    parseInt([...Number(word).toString(2).padStart(10, '0')].reverse().join(''), 2),
  );
  for (const text of [lines, reversed]) expect(read(text).entries).toEqual(sobol.entries);
  expectRefusal(() => read(lines, { name: 'a.col' }), /bit order/, 'bitOrder');
  expectRefusal(() => read('5 6 3\n7 1 2'), /bit order/, 'bitOrder');
  expect(points(read('6 5 3', { bitOrder: 'msb' }))[1]).toBe(0.75);
  expect(points(read('6 5 3', { name: 'a.col' }))[1]).toBe(0.375);
});

describe("other tools' files", () => {
  test('a net interlaced here equals the published one, in both of its formats', (context) => {
    const plain = read(sample(context, 'lddata/mps.nxs10m32.txt'));
    const published = read(sample(context, 'lddata/mps.nx_s5_alpha2_m32.txt'));
    expect(interlace(selectNet(plain, { d: 2 }), 32).entries).toEqual(published.entries);
    expect(
      read(sample(context, 'magic-point-shop/nx_s5_alpha2_m32.col'), { name: 'nx.col' }).entries,
    ).toEqual(published.entries);
    // QMCPy's point 1, to the 53 digits that we keep.
    const cut = [0.7584184123976725, 0.45284834052468664].map((x) => Math.floor(x * 2 ** 53) / 2 ** 53);
    expect([...points(plain, { d: 2, s: 2, start: 1, count: 1 })]).toEqual(cut);
  });

  test("a .col file with 96 bits is interlaced Sobol'", async (context) => {
    const file = read(sample(context, 'magic-point-shop/sobol_alpha3_Bs.first8.col'));
    expect(selectNet(file, { s: 1 }).entries).toEqual(
      interlace(await standardNet('sobol', { m: 32, s: 1, d: 3 })).entries,
    );
  });

  test('Niederreiter-Xing in 4 dimensions has t = 1', (context) => {
    const file = read(sample(context, 'lddata/mps.nx_b2_m30_s4_Cs.txt'));
    for (const m of [6, 8, 10, 12, 14]) expect(tValue(2, leadingRows(selectNet(file, { m })))).toBe(1);
  });

  test("LatNet Builder's lattices equal its nets, with and without their comments", (context) => {
    for (const strip of [String, uncommented]) {
      const open = (name) => read(strip(String(sample(context, `latnetbuilder/${name}.txt`))));
      expect(points(open('interlaced_lattice'))).toEqual(points(open('interlaced_net'), { digits: 4 }));
      expect(points(open('interlaced_lattice'), { digits: 31 })).toEqual(points(open('interlaced_net')));
      expect(points(open('polynomial_lat'))).toEqual(points(open('polynomial_net')));
      expect(open('explicit')).toMatchObject({ m: 10, s: 2, d: 2, rows: 31 });
      // m = (1, 1, …) for x² + x + 1, and then 1, 3, 1 for x³ + x + 1.
      expect([...points(open('sobol_jk'), { start: 2, count: 1, s: 4 })]).toEqual([0.25, 0.75, 0.25, 0.75]);
    }
  });

  test('an ordinary lattice is named as such', (context) => {
    const file = sample(context, 'lddata/mps.exew_base2_m20_a3_HKKN.txt');
    expectRefusal(() => read(file), /ordinary \(rank-1\) lattice/);
  });
});
