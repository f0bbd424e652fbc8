import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyNet, expectRefusal, questionOf, runSciPy } from '../../../test/support.ts';
import { construct, evaluate, points, read, standardNet } from '../../index.ts';
import { mix } from '../../points/hash.ts';

const rowsOf = (net, options = {}) => {
  const values = points(net, options);
  return Array.from({ length: values.length / net.s }, (_, n) => [
    ...values.subarray(n * net.s, (n + 1) * net.s),
  ]);
};
const csv = (rows, cell = String) => rows.map((row) => row.map((x) => cell(x)).join(',')).join('\n');
const shuffled = (rows) =>
  rows
    .map((row, n) => [mix(n + 7), row])
    .sort(([x], [y]) => x - y)
    .map(([, row]) => row);
const asSet = (rows) => rows.map(String).sort();
const codesOf = (net) => net.warnings.map(({ code }) => code);
const cut = (rows, digits) => rows.map((row) => row.map((x) => Math.floor(x * 2 ** digits) / 2 ** digits));

const sobol = await standardNet('sobol', { m: 8, s: 3, d: 1 });
const SOBOL = rowsOf(sobol);

test('any net comes back from its points: in their order if it is linear, shifted or not', () => {
  const nets = anyNet({ bases: [2], maxRows: 17 });
  const orders = fc.constantFrom('natural', 'gray');
  fc.assert(
    fc.property(nets, orders, fc.constantFrom('none', 'shift'), (net, order, randomize) => {
      fc.pre(points(net).some(Boolean));
      const rows = rowsOf(net, { order, randomize });
      const open = (table) =>
        rowsOf(
          read(
            csv(table, (x) => x.toExponential(18)),
            { pointsIn: 'rows' },
          ),
        );
      expect(open(rows)).toEqual(rowsOf(net, { order }));
      expect(asSet(open(shuffled(rows)))).toEqual(asSet(rowsOf(net)));
    }),
  );
});

test('one changed digit is never passed over in silence', () => {
  fc.assert(
    fc.property(
      fc.nat(255),
      fc.nat(2),
      fc.oneof(fc.integer({ min: 1, max: 21 }), fc.integer({ min: 25, max: 53 })),
      (n, j, digit) => {
        const rows = structuredClone(SOBOL);
        rows[n][j] += (Math.floor(rows[n][j] * 2 ** digit) % 2 ? -1 : 1) * 2 ** -digit;
        // The last digits could be rounding, as in single precision, and that is said.
        if (digit <= 21) expectRefusal(() => read(csv(rows)), /no digital net/);
        else expect(codesOf(read(csv(rows)))).toEqual(['points-rounded']);
      },
    ),
  );
});

test.each(
  Object.entries({
    plain: csv(SOBOL),
    'numpy.savetxt': `# x y z\n${csv(SOBOL, (x) => x.toExponential(18)).replaceAll(',', ' ')}\n`,
    'a title and a header': `Sobol v1.2\n\nx1,x2,x3\n${csv(SOBOL)}`,
    pandas: `,0,1,2\n${csv(SOBOL.map((row, n) => [n, ...row]))}`,
    'pandas with no index': `0,1,2\n${csv(SOBOL)}`,
    R: `"","V1","V2","V3"\n${csv(SOBOL.map((row, n) => [`"${n + 1}"`, ...row]))}`,
    'decimal commas': csv(SOBOL).replaceAll(',', ';').replaceAll('.', ','),
    'quoted decimal commas': csv(SOBOL, (x) => `"${String(x).replace('.', ',')}"`),
    'pandas with columns from 1': `1,2,3\n${csv(SOBOL)}`,
    'a spreadsheet that quotes only what it must': csv(SOBOL, (x) =>
      x ? `"${String(x).replace('.', ',')}"` : '0',
    ),
    'JSON on one line': JSON.stringify(SOBOL),
    'JSON with a line for each number': JSON.stringify(SOBOL, null, 2),
    'a list of tuples': `[${SOBOL.map((row) => `(${row.join(', ')})`).join(', ')}]`,
    "MATLAB's mat2str": `[${SOBOL.map((row) => row.join(' ')).join(';')}]`,
    'nested lists': JSON.stringify(SOBOL).replaceAll('],', '],\n'),
  }),
)('a table as %s is read quietly', (_, text) => {
  expect(read(text)).toMatchObject({ ...sobol, warnings: [] });
});

test("one column from R's write.csv2 has decimal commas", () => {
  const rows = SOBOL.map(([x], n) => `"${n + 1}";${String(x).replace('.', ',')}`);
  expect(rowsOf(read(`"";"x"\n${rows.join('\n')}`))).toEqual(SOBOL.map(([x]) => [x]));
});

test('points may be columns even where they are fewer than the dimensions', async () => {
  const net = await standardNet('sobol', { m: 5, s: 40, d: 1 });
  const rows = rowsOf(net);
  const columns = rows[0].map((_, j) => rows.map((row) => row[j]));
  expect(read(csv(columns))).toMatchObject({ ...net, warnings: [{ code: 'points-in-columns' }] });
});

test('a shuffled sequence gets its order back; other nets say that theirs is lost', () => {
  expect(read(csv(shuffled(SOBOL)))).toMatchObject({ ...sobol, warnings: [{ code: 'order-lost' }] });
  const rule = construct({ m: 8, s: 3 });
  const net = read(csv(shuffled(rowsOf(rule))), { interlacedBy: 2 });
  expect(net.isUnordered).toBe(true);
  expect(evaluate(net)).toBeCloseTo(rule.bound, 15);
});

describe('rounded points give the digits that they fix', () => {
  const scrambled = rowsOf(read(csv(rowsOf(sobol, { randomize: 'linear' }))));
  const shifted = rowsOf(sobol, { randomize: 'linear' });

  test.each([
    ['6 decimals', (x) => x.toFixed(6), 19],
    ['8 significant digits', (x) => x.toPrecision(8), 26],
    ['15 significant digits', (x) => x.toPrecision(15), 49],
    ['single precision', (x) => Math.fround(x).toExponential(18), 22],
  ])('%s', (_, cell, digits) => {
    for (const rows of [scrambled, shifted]) {
      const net = read(csv(rows, cell));
      expect(net.warnings.at(-1).message).toContain(`first ${digits} binary digits`);
      expect(cut(rowsOf(net), digits - 2)).toEqual(cut(scrambled, digits - 2));
      expect(asSet(cut(rowsOf(read(csv(shuffled(rows), cell))), digits - 2))).toEqual(
        asSet(cut(scrambled, digits - 2)),
      );
    }
  });

  test('which are all of a plain net', () => {
    expect(read(csv(shuffled(SOBOL), (x) => x.toFixed(3)))).toMatchObject(sobol);
  });
});

test('points may be columns, and a table that is a net both ways gets a question', () => {
  const columns = (count) => csv([0, 1, 2].slice(0, count).map((j) => SOBOL.map((row) => row[j])));
  expect(read(columns(3))).toMatchObject({ ...sobol, warnings: [{ code: 'points-in-columns' }] });
  expect(questionOf(columns(2))).toEqual({ pointsIn: ['rows', 'columns'] });
  expect(read(columns(2), { pointsIn: 'columns' })).toMatchObject({ m: 8, s: 2, warnings: [] });
});

test.each([
  [csv(rowsOf(sobol, { randomize: 'scramble' })), /256 points are no digital net.*Owen/],
  [csv(SOBOL.map((row) => row.map((x, j) => (x + 0.1 + j / 7) % 1))), /no digital net/],
  [csv(SOBOL.map((_, n) => [n / 256, ((75 * n) % 256) / 256])), /ordinary \(rank-1\) lattice/],
  [csv(SOBOL.slice(1)), /skipped the origin/],
  [csv(SOBOL.slice(0, 100)), /Their first 64 are one, so keep those\.$/],
  [csv(SOBOL.slice(1, 101)), /Their first 64 are none either/],
  [csv(SOBOL.slice(0, 127)), /Their first 64 are one/],
  [csv(SOBOL.slice(0, 101).map((_, n) => [n / 101, ((39 * n) % 101) / 101])), /rank-1/],
  [csv(SOBOL.slice(1, 129)), /skips its first point/],
  [csv(SOBOL, (x) => x.toFixed(2)), /too few to tell/],
  [csv(SOBOL, (x) => 2 * x - 1), /has -1, which is outside/],
  ['1.0 2.0 4.0\n1.0 3.0 5.0', /only whole numbers/],
  ['[[0, 0], [0.5, 0.5], [0.25], [0.75, 0.25]]', /Row 3: expected 2 numbers/],
  ['0,0\n0.5,0.5\n0.25\n0.75,0.25', /Line 3: expected 2 numbers/],
  ['0,0\n0.5,0.5\n0.25,NA\n0.75,0.25', /Line 3: "NA" is not a number/],
  ['x,y\nnan,0\n0.5,0.5\n0.25,0.75\n0.75,0.25', /Line 2: "nan" is not a number/],
  ['#DIV/0!,0\n0.5,0.5\n0.25,0.75\n0.75,0.25', /Line 1: "#DIV\/0!" is not a number/],
  ['x,y,note\n0,0,ok\n0.5,0.5,ok', /Line 2: "ok" is not a number/],
])('table %# is refused, with its cause', (text, pattern) => expectRefusal(() => read(text), pattern));

test("SciPy's Sobol', plain and scrambled", async (context) => {
  const script = `
for scramble, bits in [(False, 30), (True, 30), (True, 64)]:
    np.savetxt(out, qmc.Sobol(4, scramble=scramble, bits=bits, seed=1).random(1024), footer='END')`;
  const [plain, scrambled, long] = runSciPy(context, script).split('# END');
  const ours = await standardNet('sobol', { m: 10, s: 4, d: 1 });
  expect(points(read(plain))).toEqual(points(ours, { order: 'gray' }));
  expect(codesOf(read(plain))).toEqual([]);

  const theirs = scrambled
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map((x) => Number(x) * 2 ** 30));
  const unshifted = theirs.map((row) => row.map((x, j) => (x ^ theirs[0][j]) / 2 ** 30));
  expect(rowsOf(read(scrambled))).toEqual(unshifted);
  expect(codesOf(read(scrambled))).toEqual(['shift-removed']);
  expect(codesOf(read(long))).toEqual(['shift-removed', 'points-rounded']);
  expect(read(long).rows).toBeGreaterThan(48);
});

test('sorted points are in the order of a net, whose first half is no rule', () => {
  const sorted = SOBOL.toSorted((x, y) => x[1] - y[1]);
  const net = read(csv(sorted));
  expect(rowsOf(net)).toEqual(sorted);
  expect(net).toMatchObject({ isUnordered: true, warnings: [{ code: 'points-sorted' }] });
  expect(codesOf(read(csv(rowsOf(construct({ m: 6, s: 2, d: 1 })))))).toEqual([]);
});
