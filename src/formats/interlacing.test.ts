import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNet, expectClose, expectRefusal, interlace, sample } from '../../test/support.ts';
import { construct, evaluate, points, read, standardNet, write } from '../index.ts';

const SOBOL_BY_2 = '3 14 50 234 770 3594 12834 60074 196610 917514';

/** A file as another tool would write it, with no comments of ours. */
const foreign = (net, options = {}) => `# dnet\n${write(net, 'dnet', options).text.replace(/^#.*\n/gm, '')}`;

const suggested = (data, options = {}) =>
  read(data, options).warnings.find(({ field }) => field === 'interlacedBy')?.choices[1].value;

test('matrices that are interlaced already are judged and scrambled by their components', async () => {
  const file = read(SOBOL_BY_2, { interlacedBy: 2 });
  const sobol = await standardNet('sobol', { m: 10, s: 1 });
  expect(file).toMatchObject({ s: 1, d: 2, warnings: [] });
  expectClose(evaluate(file), 1.857e-12, 1e-3);
  expect(evaluate(file)).toBe(evaluate(sobol));
  for (const randomize of ['scramble', 'linear']) {
    expect(points(file, { randomize })).toEqual(points(sobol, { randomize }));
  }
});

test('any net comes back from its interlaced matrices', () => {
  fc.assert(
    fc.property(anyNet(), (net) => {
      expect(read(foreign(net), { interlacedBy: net.d })).toMatchObject(net);
    }),
  );
});

test.each([2, 3, 4, 5, 8])('interlacing by %i shows in a sequence and in a lattice', async (d) => {
  expect(suggested(foreign(await standardNet('sobol', { m: 32, s: 3, d })))).toBe(d);
  expect(suggested(foreign(await standardNet('niederreiter', { base: 3, m: 8, s: 3, d })))).toBe(d);
  expect(suggested(foreign(construct({ m: 6, s: 2, d })))).toBe(d);
});

test('plain nets, and files that state their interlacing, raise no suspicion', async () => {
  expect(suggested(foreign(await standardNet('sobol', { m: 32, s: 3, d: 1 })))).toBeUndefined();
  for (let m = 4; m <= 12; m++) {
    expect(suggested(foreign(construct({ m, s: 4, d: 1 }), { digits: 31 }))).toBeUndefined();
  }
  for (const format of ['json', 'dnet', 'plattice']) {
    expect(suggested(write(construct({ m: 6, d: 1 }), format).text, { name: 'alpha3' })).toBeUndefined();
  }
  expect(suggested(SOBOL_BY_2, { interlacedBy: 1 })).toBeUndefined();
});

test("LDData's files are told by their name, and are the nets that they were made from", (context) => {
  const name = 'mps.nx_s5_alpha2_m32.txt';
  const data = sample(context, `lddata/${name}`);
  expect(suggested(data, { name })).toBe(2);
  expect(suggested(data, { name: 'alpha2/net.txt' })).toBeUndefined();
  expect(suggested(sample(context, 'magic-point-shop/sobol_alpha3_Bs.first8.col'))).toBe(3);
  const plain = read(sample(context, 'lddata/mps.nxs10m32.txt'));
  expect(evaluate(read(data, { interlacedBy: 2 }), { m: 12 })).toBe(
    evaluate(plain, { m: 12, d: 2, digits: 16 }),
  );
});

test('a factor that contradicts the file is refused', () => {
  const rule = construct({ m: 4, s: 2 });
  const open = (format, interlacedBy) => () => read(write(rule, format).text, { interlacedBy });
  expect(open('dnet', 2)().d).toBe(2);
  expectRefusal(open('dnet', 3), /interlaced by 2, not by 3/, 'interlacedBy');
  expectRefusal(open('dnet-components', 2), /not interlaced yet/, 'interlacedBy');
  expectRefusal(open('json', 2), /not interlaced yet/, 'interlacedBy');
  expectRefusal(open('dnet', 9), /from 1 to 8/, 'interlacedBy');
});

test('the command line warns without the flag, and is quiet with it', () => {
  const plain = interlace('evaluate -', { input: SOBOL_BY_2 });
  expectClose(JSON.parse(plain.stdout).bound, 1.95e-7, 1e-2);
  expect(plain.stderr).toMatch(/look interlaced already[^]*--interlaced-by 2/);
  const split = interlace('evaluate - --interlaced-by 2', { input: SOBOL_BY_2 });
  expectClose(JSON.parse(split.stdout).bound, 1.857e-12, 1e-3);
  expect(split.stderr).toBe('');
});

test("a factor in a file's name is a clue, and one in its folder's is not", () => {
  const text = '# dnet\n2\n1\n4\n4\n13 6';
  expect(suggested(text, { name: 'mps.net_s1_alpha2_m2.txt' })).toBe(2);
  expect(suggested(text, { name: 'alpha2/net.txt' })).toBeUndefined();
});
